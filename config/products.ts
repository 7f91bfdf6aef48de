// Displays that are sold under a name, from the driver's list.
import { products } from "../firmware/plan/products";
import { BLACK_ON_WHITE, WHITE_ON_BLUE } from "./colours";
import type { Colours } from "./colours";
import type { BusKind } from "../firmware/controller/variant";

export interface Lamp {
  chip: string;
  address: number;
}

export interface Product {
  controller: string;
  cols: number;
  rows: number;
  /** For a part that is made for one supply. */
  vdd?: number;
  /** The buses that the module brings out, if fewer than its controller has. */
  buses?: BusKind[];
  lamps?: Lamp[];
  mono?: boolean;
  colours?: Colours;
}

export const PRODUCTS: Readonly<Record<string, Product>> = Object.fromEntries(
  Object.entries(products).map(([name, { panel, controller, vdd, busKinds, lamps, mono }]) => {
    const [cols, rows] = panel.split("x").map(Number);
    const colours = lamps && (mono ? WHITE_ON_BLUE : BLACK_ON_WHITE);
    const fitted = lamps?.map(([chip, address]) => ({ chip, address }));
    return [name, { controller, cols, rows, vdd, buses: busKinds, lamps: fitted, mono, colours }];
  }),
);
