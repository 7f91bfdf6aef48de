// Displays that are sold under a name, and what each name implies. The driver has its own list, on purpose.
import { BLACK_ON_WHITE, WHITE_ON_BLUE } from "./colours";
import type { Colours } from "./colours";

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
  buses?: ("parallel" | "i2c" | "spi")[];
  lamps?: Lamp[];
  mono?: boolean;
  colours?: Colours;
}

const AIP31068 = { controller: "AiP31068", cols: 16, rows: 2 };
const RGB = { ...AIP31068, colours: BLACK_ON_WHITE };
const MONO = { ...AIP31068, colours: WHITE_ON_BLUE, mono: true };
const ON_GLASS: Pick<Product, "rows" | "vdd" | "buses"> = { rows: 2, vdd: 3.3, buses: ["i2c"] };
const DOGM: Pick<Product, "controller" | "buses"> = { controller: "ST7036", buses: ["spi", "parallel"] };

const lamp = (chip: string, address: number): Lamp => ({ chip, address });

export const PRODUCTS: Readonly<Record<string, Product>> = {
  "grove-rgb": { ...RGB, lamps: [lamp("SGM31323", 0x30), lamp("PCA9633", 0x62)] },
  "grove-mono": AIP31068,
  "dfrobot-rgb": { ...RGB, lamps: [lamp("0x2D", 0x2d), lamp("PCA9633", 0x60), lamp("SGM31323", 0x30)] },
  "dfrobot-mono": { ...MONO, lamps: [lamp("SN3193", 0x6b), lamp("PCA9633", 0x60)] },
  "waveshare-rgb": { ...RGB, lamps: [lamp("PCA9633", 0x60)] },
  "waveshare-mono": { ...MONO, lamps: [lamp("SN3193", 0x6b)] },
  AQM0802: { ...ON_GLASS, controller: "ST7032", cols: 8 },
  AQM1602: { ...ON_GLASS, controller: "ST7032", cols: 16 },
  "NHD-C0216CiZ": { ...ON_GLASS, controller: "ST7032", cols: 16 },
  "NHD-C0220BiZ": { ...ON_GLASS, controller: "ST7036", cols: 20 },
  DOGM081: { ...DOGM, cols: 8, rows: 1 },
  DOGM162: { ...DOGM, cols: 16, rows: 2 },
  DOGM163: { ...DOGM, cols: 16, rows: 3 },
  "NHD-0216CW": { controller: "US2066", cols: 16, rows: 2 },
  "NHD-0220CW": { controller: "US2066", cols: 20, rows: 2 },
  "NHD-0420CW": { controller: "US2066", cols: 20, rows: 4 },
  WEH001602: { controller: "WS0010", cols: 16, rows: 2 },
  WEH002002: { controller: "WS0010", cols: 20, rows: 2 },
  WEH002004: { controller: "WS0010", cols: 20, rows: 4 },
};
