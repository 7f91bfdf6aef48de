import { createController } from "../controller/initialise";
import { choosePanel } from "../data/panels";
import { reject, wholeNumber } from "../support/checks";
import { LAZY_NAMES } from "./lazy-names";
import type { Lcd, Options } from "../api";
import type { Bus, Timing } from "../bus/bus";
import type { Screen } from "./screen";

/** More RAM than the rows of any frame that fits a 20x4 take. */
const FRAME_BLOCKS = 60;

/** Finds a byte that the ROM does not show as ASCII. Each range costs time for every character. */
function foreignBytes(rom: string): RegExp {
  if (rom == "A02" || rom == "western") return /[^ -~]/;
  if (rom != "A00" && rom != "cyrillic") reject("rom", "A00, A02, western or cyrillic", rom);
  return rom == "A00" ? /[^\x5d-} -\x5b]/ : /[^\x5d-z -\x5b]/;
}

/** Checks the options, and only then has the buses opened: one for each controller of the panel. */
export function createLcd(options: Options, twoEnables: boolean, open: (timing: Timing) => Bus[]): Lcd {
  if (typeof options != "object") reject("options", "an object", options);
  const panel = choosePanel(options);
  const cols = panel.width;
  const rows = panel.height;
  const dual = cols * rows > 80;
  const romName = options.rom == null ? "A00" : options.rom;
  const foreign = foreignBytes(romName);
  if (options.heal != null) wholeNumber("heal", options.heal, 0, 864e5);
  if (dual != twoEnables) reject("e2", "wired just for panels over 80 cells", cols + "x" + rows);

  const chips = open(panel.timing).map((bus) => createController(bus, panel.timing, rows > 1 || panel.halved));
  const screen = {
    __proto__: loadModule("CharLCD").screenMethods,
    surface: chips[0],
    cols,
    column: 0,
    line: 0,
    asked: 0,
    park: 0,
    foreign,
    redrawLimit: cols == 20 && rows == 4 ? FRAME_BLOCKS : 0,
    // A four-row panel folds two lines of DDRAM: row 2 continues row 0.
    starts: dual ? [0, 40, 80, 120] : rows > 2 ? [0, 40, cols, 40 + cols] : [0, 40],
    chips,
    rows,
    lastChange: 14,
    romName: options.rom,
  } as unknown as Screen;
  LAZY_NAMES.split(" ").forEach(
    (name, index) => ((screen as unknown as Record<string, unknown>)[name] = screen.callLazily.bind(screen, index)),
  );
  if (dual || panel.halved) loadModule("CharLCD-layout").spread(screen);
  if (options.heal) loadModule("CharLCD-heal").startHealing(screen, options.heal);
  return screen;
}
