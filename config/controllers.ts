// The controllers that are no plain HD44780, one row each. The driver has its own figures, on purpose.
import { BLACK_ON_GREEN, BLACK_ON_GREY, YELLOW_OLED } from "./colours";
import type { Colours } from "./colours";
import type { RomName } from "../firmware/api";

export interface ControllerVariant {
  name: string;
  /** What it is found in, as `doctor` says it. */
  sold: string;
  buses: ("parallel" | "i2c" | "spi")[];
  /** Its own I2C bus. The first address is the usual one. */
  i2c?: { addresses: number[]; maxBitrate: number };
  /** The most columns, by the number of rows. */
  sizes: Record<number, number>;
  /** A third and fourth row are lines of their own, and do not continue the first two. */
  ownRows?: boolean;
  /** In microseconds: an instruction, a data write, and Clear. */
  times: [number, number, number];
  /** The usual one first; by default, any. */
  roms?: RomName[];
  /** It sets the contrast itself, by command. */
  contrast?: boolean;
  /** After a read it answers nothing until its supply has been cut. */
  hangsIfRead?: boolean;
  /** What `doctor` should point out, given the supply. */
  advice?: (vdd: number) => string | undefined;
  colours: Colours;
}

const SITRONIX: Omit<ControllerVariant, "name" | "sold" | "sizes"> = {
  buses: ["i2c", "spi", "parallel"],
  times: [26.3, 26.3, 1080],
  roms: ["kana"],
  contrast: true,
  advice: (vdd) =>
    `contrast: the booster is set for vdd: ${vdd}. If the real supply is another, the glass is blank or black`,
  colours: BLACK_ON_GREY,
};

export const CONTROLLERS: readonly ControllerVariant[] = [
  {
    name: "AiP31068",
    sold: "a Grove, DFRobot or Waveshare display",
    buses: ["i2c"],
    i2c: { addresses: [0x3e], maxBitrate: 400e3 },
    sizes: { 1: 40, 2: 40, 4: 20 },
    times: [39, 43, 1520],
    hangsIfRead: true,
    advice: (vdd) =>
      vdd < 4.5 ? `supply: at ${vdd} V a Grove display before version 5 lights up but shows no text` : undefined,
    colours: BLACK_ON_GREEN,
  },
  {
    ...SITRONIX,
    name: "ST7032",
    sold: "an AQM0802 or AQM1602",
    i2c: { addresses: [0x3e], maxBitrate: 400e3 },
    sizes: { 1: 16, 2: 16 },
  },
  {
    ...SITRONIX,
    name: "ST7036",
    sold: "an NHD-C0220BiZ",
    i2c: { addresses: [0x3c, 0x3d, 0x3e, 0x3f], maxBitrate: 400e3 },
    sizes: { 1: 20, 2: 20, 3: 16 },
    ownRows: true,
  },
  {
    name: "WS0010",
    sold: "a Winstar OLED",
    buses: ["parallel"],
    sizes: { 1: 40, 2: 40, 4: 20 },
    times: [40, 40, 6200],
    roms: ["kana", "A00"],
    colours: YELLOW_OLED,
  },
  {
    name: "US2066",
    sold: "a Newhaven OLED",
    buses: ["i2c"],
    i2c: { addresses: [0x3c, 0x3d], maxBitrate: 400e3 },
    sizes: { 1: 20, 2: 20, 3: 20, 4: 20 },
    ownRows: true,
    times: [37, 37, 1520],
    roms: ["kana"],
    contrast: true,
    colours: YELLOW_OLED,
  },
];

export function sizesText(sizes: ControllerVariant["sizes"]): string {
  return Object.entries(sizes)
    .map(([rows, cols]) => `${cols}x${rows}`)
    .join(", ");
}
