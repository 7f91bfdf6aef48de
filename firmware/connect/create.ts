import { withLights } from "../bus/lights/lights";
import { createController } from "../controller/initialise";
import { DDRAM_SIZE } from "../controller/instructions";
import { choosePanel, sheetFor } from "../data/panels";
import { startHealing } from "../screen/healing";
import { spread } from "../screen/layout";
import { refuse, wholeNumber } from "../support/checks";
import { setForeign } from "../text/foreign";
import { takeOver } from "./take-over";
import { withVariant } from "./variant";
import type { Resolved } from "./resolved";
import type { Lcd } from "../api";
import type { Bus, Timing } from "../bus/bus";
import type { BusKind } from "../controller/variant";
import type { Screen, ScreenMethods } from "../screen/screen";

/** Where a cell takes more milliseconds than this, `show` sends only from the first that differs to the last. */
const WORTH_COMPARING = 0.25;
/** And where it takes more than this, it does so for each row even if all four are new. */
const WORTH_SEPARATE_ROWS = 0.4;

/** Finds a byte that the ROM does not show as ASCII. Each range costs time for every character. */
function foreignBytes(rom: string): string {
  const roms = partNames("rom");
  if (!roms.includes(rom)) refuse("rom", roms.join(", "), rom);
  return rom == "A00" || rom == "kana" ? "[^\\]-} -\\[]" : rom == "cyrillic" ? "[^\\]-z -\\[]" : "[^ -~]";
}

/**
 * Checks the options, and only then has the buses opened: one for each controller of the panel.
 * `twoEnables` is left out where the wiring can serve one or two.
 */
export function createLcd(
  methods: ScreenMethods,
  wiring: object,
  options: Resolved,
  twoEnables: boolean | undefined,
  open: (timing: Timing, dual: boolean, options: Resolved) => Bus[],
  kind?: BusKind,
): Lcd {
  if (typeof options != "object") refuse("options", "an object", options);
  const name = options.panel == null ? "16x2" : "" + options.panel;
  const sheet = options.controller == null && sheetFor(name);
  if (!sheet) options = withVariant(options, kind);
  const panel = choosePanel(options, name, sheet || options.sheet!);
  const cols = panel.columns;
  const rows = panel.height;
  const dual = cols * rows > DDRAM_SIZE;
  const romName = options.rom == null ? "A00" : options.rom;
  const foreign = foreignBytes(romName);
  if (options.heal != null) wholeNumber("heal", options.heal, 0, 864e5);
  if (twoEnables == !dual) refuse("e2", "wired just for panels over 80 cells", cols + "x" + rows);

  const openBuses = (): Bus[] => open(panel.timing, dual, options);
  const lit = options.lamps || /light|contrast/.test("" + [Object.keys(wiring), Object.keys(options)]);
  const buses = lit ? withLights(wiring, options, openBuses) : openBuses();
  takeOver(buses[0]);
  const chips = buses.map((bus) => createController(bus, panel.timing, rows > 1 || panel.halved, options.fitChip));
  const surface = dual || panel.halved ? spread(chips) : chips[0];
  const cellCost = buses[0].cellCost!;
  const screen = {
    __proto__: methods,
    // Properties are looked for in this order. One that is missing takes longest, so those that are asked for are here.
    asked: ["", "", "", ""],
    isForeign: undefined,
    cols,
    // A four-row panel folds two lines of DDRAM: row 2 continues row 0.
    starts: dual ? [0, 40, 80, 120] : rows > 2 ? [0, 40, cols, 40 + cols] : [0, 40],
    sendField: (cellCost > WORTH_COMPARING ? surface.amend : surface.inscribe).bind(surface),
    column: 0,
    line: 0,
    rows,
    watchers: undefined,
    needs: undefined,
    follow: undefined,
    tiled: cols == 20 && !(cellCost > WORTH_SEPARATE_ROWS),
    surface,
    chips,
    romName,
  } as unknown as Screen;
  if (!sheet) options.fitScreen!(screen);
  setForeign(screen, foreign);
  if (options.heal) startHealing(screen, options.heal);
  return screen;
}
