import type { Lcd, Light } from "../api";
import type { Controller, Surface } from "../controller/chip";
import type { Prepare, TextHolder } from "../text/types";
import type { Watcher } from "./events";

export interface Look {
  /** Counts off, block, line, both. */
  cursorStyle?: number;
  blanked?: boolean;
  /** What `backlight` was last given. */
  lighting?: Light;
  /** The screen saver has darkened it. */
  asleep?: boolean;
}

/** A display as the firmware sees it. Each optional part belongs to the file named, and is made on first use. */
export interface Screen extends Lcd, TextHolder {
  chips: Controller[];
  surface: Surface;
  /** The position of each row's first cell. A row's cells follow one another on the surface. */
  starts: number[];
  /** How `show` writes: `amend` where cells are slow to send, and otherwise the surface's `inscribe`. */
  sendField: Surface["inscribe"];
  /** Whether four new rows are sent as one run. */
  tiled: boolean;
  /** The rows that `show` was last given. One that the glass may no longer have is left out. */
  asked: (string | undefined)[];
  /** How many cells of each of those `show` has filled. */
  extents: number[];
  /** The text cursor. Its column equals `cols` while a wrap is waiting. */
  column: number;
  line: number;

  /** instructing.ts: where the cursor is in the chips' memories, while no cell of the glass is under it. */
  offGlass?: number;
  /** instructing.ts: takes the text that must follow the address counter, and returns whether it did. */
  follow?: (codes: string, prepare?: Prepare) => boolean;
  /** look.ts */
  look?: Look;
  /** watching.ts */
  watchers?: Watcher[];
  /** content.ts */
  rouser?: () => boolean;
}
