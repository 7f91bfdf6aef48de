// The datasheets' figures, for the simulator and the commands. The driver's few are kept apart, since it is judged by these.
import { BLACK_ON_GREEN, BLUE_ON_BLACK, WHITE_ON_BLUE } from "./colours";
import { InputError, nearest } from "./errors";
import { PRODUCTS } from "./products";
import { variantPanel } from "./variant-panels";
import type { Colours } from "./colours";
import type { BusTiming, ExecutionTimes, Panel } from "./panel";
import type { Options, RomName } from "../firmware/api";

export type { BusTiming, Colours, ExecutionTimes, Panel };

function bus(tcycE: number, PWEH: number, tAS: number, tAH: number, tDSW: number, tH: number, tDDR: number): BusTiming {
  return { tcycE, PWEH, tAS, tAH, tDSW, tH, tDDR };
}

function microseconds(instruction: number, data: number, clear: number): ExecutionTimes {
  return { instruction: instruction * 1e3, data: data * 1e3, clear: clear * 1e3 };
}

const RW1063_AT_5V = bus(500, 230, 40, 10, 80, 10, 120);
/** The only figures that any sheet has for a supply under 4.5 V. */
const AT_LOW_SUPPLY = bus(1000, 450, 60, 20, 195, 10, 360);
const RW1063_TIMES = microseconds(18.5, 18.5, 760);

const common = { split: false, nativeI2c: false, buses: "parallel, backpack", cols: 20, rows: 4 };

function datasheetPanels(vdd: number): Panel[] {
  return [
    {
      ...common,
      name: "MC42005B6W",
      controller: "S6A0069",
      timing: bus(1200, 140, 0, 10, 40, 10, 100),
      times: microseconds(39, 43, 1530),
      vih: 0.7 * vdd,
      leastVdd: 4.5,
      contrastVolts: 5,
      backlight: "none",
      colours: BLACK_ON_GREEN,
    },
    {
      ...common,
      name: "MGD2004B",
      controller: "ST7066U",
      timing: bus(500, 220, 40, 10, 60, 20, 120),
      times: microseconds(40, 46, 1640),
      leastVdd: 2.7,
      contrastVolts: 4.5,
      backlight: "40 mA from 5 V on pin 15, with no resistor",
      colours: WHITE_ON_BLUE,
    },
    {
      ...common,
      name: "MC41605A12W",
      cols: 16,
      controller: "RW1063",
      timing: RW1063_AT_5V,
      times: RW1063_TIMES,
      vih: 2.5,
      leastVdd: 4.5,
      contrastVolts: 6.5,
      negativeOutput: true,
      backlight: "128 mA from VDD, with pin 16 to ground; never feed pin 15",
      colours: BLUE_ON_BLACK,
    },
    {
      ...common,
      name: "NC2004A",
      controller: "KS0066",
      timing: bus(500, 230, 40, 10, 80, 10, 100),
      times: microseconds(39, 43, 1530),
      vih: 2.2,
      leastVdd: 2.8,
      contrastVolts: 4.5,
      backlight: "from 5 V, yellow-green 280 mA through 3 Ω, white or blue 60 mA through 30 Ω; on some, pin 15 is Vee",
      colours: BLACK_ON_GREEN,
    },
    {
      ...common,
      name: "RW1063-16x2",
      cols: 16,
      rows: 2,
      controller: "RW1063",
      buses: "I2C, SPI",
      nativeI2c: true,
      timing: RW1063_AT_5V,
      times: RW1063_TIMES,
      vih: 2.5,
      leastVdd: 4.5,
      contrastVolts: 3.7,
      backlight: "32 mA at 3.5 V, so 47 Ω from 5 V to pin 15",
      colours: WHITE_ON_BLUE,
    },
  ];
}

function slowest<T extends object>(figures: T[]): T {
  const keys = Object.keys(figures[0]) as (keyof T)[];
  return Object.fromEntries(keys.map((key) => [key, Math.max(...figures.map((each) => each[key] as number))])) as T;
}

function genericPanel(name: string): Panel | undefined {
  const size = /^(\d+)x(\d)$/.exec(name) ?? /^(16)x(1)-split$/.exec(name);
  if (!size) return undefined;
  const sheets = datasheetPanels(5);
  const [cols, rows] = [Number(size[1]), Number(size[2])];
  return {
    ...common,
    name,
    cols,
    rows,
    split: name.endsWith("-split"),
    controller: cols * rows > 80 ? "2 x HD44780 family" : "HD44780 family",
    buses: cols * rows > 80 ? "parallel, backpack" : common.buses,
    timing: slowest(sheets.map(({ timing }) => timing)),
    times: slowest(sheets.map(({ times }) => times)),
    colours: BLACK_ON_GREEN,
  };
}

export const PANEL_NAMES: readonly string[] = [
  ...datasheetPanels(5).map(({ name }) => name),
  ...Object.keys(PRODUCTS),
  ..."8x1 8x2 16x1 16x1-split 16x2 16x4 20x2 20x4 24x2 40x2 40x4".split(" "),
];

export function findPanel(options: Options): Panel {
  const { panel: name = "16x2", cols, rows, vdd = 5 } = options;
  if (options.controller !== undefined || Object.hasOwn(PRODUCTS, name))
    return variantPanel(options, findPanel({ vdd }).timing);
  const found = datasheetPanels(vdd).find((panel) => panel.name === name) ?? genericPanel(name);
  if (!found)
    throw new InputError(`unknown panel "${name}"; ${nearest(name, PANEL_NAMES)} "charlcd panels" lists them`);
  const panel = { ...found, cols: cols ?? found.cols, rows: rows ?? found.rows };
  if (panel.cols < 1 || panel.cols > 40 || ![1, 2, 4].includes(panel.rows)) {
    throw new InputError(`no panel is ${panel.cols}x${panel.rows}: there are up to 40 columns, and 1, 2 or 4 rows`);
  }
  return vdd < 4.5 ? { ...panel, timing: slowest([panel.timing, AT_LOW_SUPPLY]) } : panel;
}

export function romOf(options: Options): RomName {
  return options.rom ?? findPanel(options).rom ?? "A00";
}

export function controllerCount(panel: Panel): number {
  return panel.cols * panel.rows > 80 ? 2 : 1;
}
