// A display as a program has it.
import { optional } from "../support/optional";
import { decodeText, decoderOf } from "../text/decoder";
import { amend } from "./amend";
import { createChar, printRaw } from "./characters/characters";
import { close } from "./connections";
import { decodePlainly, setForeign } from "./foreign";
import { show } from "./frames";
import { command, mode, moveCursor } from "./instructions/instructing";
import { read } from "./instructions/read-back";
import { backlight, contrast, cursor, display, scroll } from "./look/appearance";
import { refresh } from "./look/refreshing";
import { clear, home, print, put, setCursor } from "./typing/typing";
import type { Controller, Surface } from "../controller/chip";
import type { Plan, Route } from "../data/plan";
import type { Screen } from "./screen";

/** Where a cell takes more milliseconds than this, `show` sends only from the first that differs to the last. */
const WORTH_COMPARING = 0.25;
/** And where it takes more than this, it does so for each row even if all four are new. */
const WORTH_SEPARATE_ROWS = 0.4;

/** Shared by all displays, and looked up in this order. */
// prettier-ignore
const methods = optional("method", {
  show, print, setCursor, put, clear, home, cursor, display, backlight, contrast, scroll, refresh, close, createChar,
  printRaw, command, mode, moveCursor, read,
});

// prettier-ignore
const slowRoutes = optional<Partial<Record<Route, typeof amend>>>("part", {
  backpack: amend, latch: amend, i2c: amend, spi: amend,
});

const texts = optional("part", { font: decodeText }, decodePlainly);

export function createScreen(chips: Controller[], surface: Surface, plan: Plan): Screen {
  const cellCost = chips[0].bus.cellCost!;
  const screen = {
    __proto__: methods,
    // Properties are looked for in this order. One that is missing takes longest, so those that are asked for are here.
    asked: ["", "", "", ""],
    isForeign: undefined,
    extents: [0, 0, 0, 0],
    cols: plan.cols,
    starts: plan.starts,
    sendField: surface.inscribe.bind(surface),
    rows: plan.rows,
    watchers: undefined,
    needs: undefined,
    decode: texts.font,
    column: 0,
    line: 0,
    follow: undefined,
    tiled: "" + plan.starts == "0,40,20,60" && plan.cols == 20 && !(cellCost > WORTH_SEPARATE_ROWS),
    surface,
    chips,
    romName: plan.romName,
  } as unknown as Screen;
  if (cellCost > WORTH_COMPARING) screen.sendField = slowRoutes[plan.route]!.bind(null, screen);
  setForeign(screen, plan.foreign);
  return screen;
}

/** For the console: gives a display that a lean image has opened the methods and the font of this one. */
export function complete(screen: Screen): void {
  const earlier = screen.decoder;
  Object.setPrototypeOf(screen, methods);
  screen.decoder = undefined;
  const decoder = decoderOf(screen);
  if (earlier) Object.assign(decoder, { own: earlier.own, slots: earlier.slots, romLacks: earlier.romLacks });
}
