// The controllers that are no plain HD44780: the driver's list, with what only the simulator and the commands need.
// Their times are kept apart from the driver's, since they are what the driver is judged by.
import { variants } from "../firmware/controller/variants/variants";
import { BLACK_ON_GREEN, BLACK_ON_GREY, YELLOW_OLED } from "./colours";
import type { Colours } from "./colours";
import type { RomName } from "../firmware/api";
import type { BusKind } from "../firmware/controller/variant";

export interface ControllerVariant {
  name: string;
  /** What it is found in, as `doctor` says it. */
  sold: string;
  buses: BusKind[];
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

type Own = Pick<ControllerVariant, "sold" | "times" | "hangsIfRead" | "advice" | "colours">;

const SITRONIX: Omit<Own, "sold"> = {
  times: [26.3, 26.3, 1080],
  advice: (vdd) =>
    `contrast: the booster is set for vdd: ${vdd}. If the real supply is another, the glass is blank or black`,
  colours: BLACK_ON_GREY,
};

const OWN: Record<string, Own> = {
  AiP31068: {
    sold: "a Grove, DFRobot or Waveshare display",
    times: [39, 43, 1520],
    hangsIfRead: true,
    advice: (vdd) =>
      vdd < 4.5 ? `supply: at ${vdd} V a Grove display before version 5 lights up but shows no text` : undefined,
    colours: BLACK_ON_GREEN,
  },
  ST7032: { ...SITRONIX, sold: "an AQM0802 or AQM1602" },
  ST7036: { ...SITRONIX, sold: "an NHD-C0220BiZ" },
  WS0010: { sold: "a Winstar OLED", times: [40, 40, 6200], colours: YELLOW_OLED },
  US2066: { sold: "a Newhaven OLED", times: [37, 37, 1520], colours: YELLOW_OLED },
};

export const CONTROLLERS: readonly ControllerVariant[] = Object.entries(variants).map(([name, variant]) => ({
  name,
  buses: variant.busKinds,
  i2c: variant.ownAddresses && { addresses: variant.ownAddresses, maxBitrate: 400e3 },
  sizes: Object.fromEntries(variant.widths.flatMap((cols, index) => (cols ? [[index + 1, cols]] : []))),
  ownRows: !!variant.rowMap,
  roms: variant.romNames,
  contrast: !!variant.ownContrast,
  ...OWN[name],
}));

export function sizesText(sizes: ControllerVariant["sizes"]): string {
  return Object.entries(sizes)
    .map(([rows, cols]) => `${cols}x${rows}`)
    .join(", ");
}
