// The files for the Web IDE. Each needs no other, and works under any name.
import { NEEDED_BUILT_INS, OLDEST_VERSION, versionName } from "../config/firmware-version";
import { MAIN, exportsOf } from "./driver/library";
import { linkDriver } from "./driver/link";
import { sealed } from "./seal";
import type { Needs } from "./driver/select";

const isMissing = NEEDED_BUILT_INS.map((name) => `typeof ${name}=="undefined"`).join("||");
const ADVICE = `CharLCD: this Espruino is too old or too small; install a full build of ${versionName(OLDEST_VERSION)} or later`;
/** `flash` asks this of a board itself. */
const FIRMWARE_CHECK = `if(parseInt(process.version.replace("v",""))<${OLDEST_VERSION}||${isMissing})throw Error("${ADVICE}");`;

const whole = (...modules: string[]): Needs["exports"] =>
  Object.fromEntries(modules.map((name) => [name, exportsOf(name)]));

function singles(): Record<string, Needs> {
  const display = {
    methods: "show print setCursor put clear home cursor display backlight createChar refresh close".split(" "),
    letters: "°µ→←█…äöüßÄÖÜ\\~",
    romOnly: true,
  };
  return {
    LCDParallel: {
      ...display,
      exports: { [MAIN]: ["connect"] },
      parts: ["parallel", "reconnect", "backlight", "A00", "A02"],
    },
    LCDBackpack: { ...display, exports: { [MAIN]: ["connectI2C"] }, parts: ["backpack", "reconnect", "A00", "A02"] },
    LCDMenus: { exports: whole(`${MAIN}-menu`, `${MAIN}-input`), parts: [], spare: true },
    LCDWidgets: { exports: whole(`${MAIN}-widgets`), parts: [], spare: true },
    HD44780: { exports: whole("HD44780"), parts: [] },
  };
}

export function singleFiles(): Map<string, string> {
  return new Map(
    Object.entries(singles()).map(([name, needs]) => {
      const code = linkDriver(needs, Object.keys(needs.exports));
      return [name, sealed(code.replace(";", `;${FIRMWARE_CHECK}`))];
    }),
  );
}
