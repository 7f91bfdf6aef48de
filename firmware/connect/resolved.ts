import type { I2cOptions } from "../api";
import type { Controller } from "../controller/chip";
import type { Sheet } from "../data/panels";
import type { Product } from "../data/products";
import type { Screen } from "../screen/screen";

/** The options, with what a product's name or a controller implies. For a plain display, none of these is set. */
export interface Resolved extends I2cOptions, Pick<Product, "lamps" | "mono" | "preset"> {
  sheet?: Sheet;
  /** Set if I2C leads to the controller itself. */
  ownAddresses?: number[];
  /** Is given the controller before its first instruction. */
  fitChip?: (chip: Controller) => void;
  fitScreen?: (screen: Screen) => void;
}
