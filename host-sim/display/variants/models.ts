// The model of each controller in config/controllers.ts.
import { Registers } from "../registers";
import { St7032, St7036 } from "./sitronix";
import { Us2066 } from "./us2066";
import { Ws0010 } from "./ws0010";
import type { Panel } from "../../../config/panels";

/** An HD44780 in all but its bus. */
class Aip31068 extends Registers {
  override readonly powerUpTime = 30e6;
  override readonly ignoresLength = true;
}

const MODELS: Record<string, new (panel: Panel) => Registers> = {
  AiP31068: Aip31068,
  ST7032: St7032,
  ST7036: St7036,
  US2066: Us2066,
  WS0010: Ws0010,
};

/** Gives the registers of a panel's controller as a reset leaves them. */
export function modelOf(panel: Panel): () => Registers {
  return () => (panel.variant ? new MODELS[panel.variant.name](panel) : new Registers());
}
