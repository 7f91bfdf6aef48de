import type { BackpackMap } from "../../api";
import type { Link } from "../i2c-link";

/** A chip that puts bytes on eight pins. It knows nothing of what those are wired to. */
export interface Expander {
  /** Where it can answer, the likeliest first. */
  addresses: number[];
  /** The ways in which boards wire it to a display, the usual one first. */
  maps: Record<string, BackpackMap>;
  /** Returns the function that puts states on the pins one after another, in one transfer. A string is a run of them. */
  carrier: (link: Link) => (...states: (string | number)[]) => void;
}
