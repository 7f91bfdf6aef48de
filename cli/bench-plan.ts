// The benchmark as a list of things to ask a board, so that one method serves a port, the simulator and an emulator.
import { BENCH_FILE } from "../build/console";
import { openCode } from "../build/open-code";
import { BOARDS } from "../config/boards";
import { serialBusCode } from "../config/connect-code";
import { controllerCount, findPanel } from "../config/panels";
import type { Setup } from "../config/setup";
import type { Workload } from "../firmware/tool-results";

const TURNS = 10;
/** Looking a letter up from within a workload goes deeper than an ESP8266's stack. */
const DEGREE_STACK_BYTES = 10_000;
/** The Storage name under which a stock module is tried. */
export const STOCK_NAME = `${BENCH_FILE}-stock`;

export type Driver = "CharLCD" | "drop-in" | "stock";

export interface Measurement {
  driver: Driver;
  work: Workload | "connect";
  /** Runs first, and is not timed. */
  prepare: string;
  /** Gives milliseconds for each of `turns`. */
  measure: string;
  turns: number;
}

export const WORK_TITLES: Record<Measurement["work"], string> = {
  connect: "require and connect",
  frame: "show, every cell changed",
  digit: "show, one digit changed",
  degree: "show, every cell changed, with a °",
  redraw: "setCursor and print of every row",
  character: "setCursor and print of one character",
};

/** How the stock module and its drop-in connect to this wiring, if they can. `module` is an expression. */
export function stockConnectCode(setup: Setup, module: string): string | undefined {
  const { wiring } = setup;
  const panel = findPanel(setup.options);
  if (controllerCount(panel) > 1 || panel.nativeI2c) return undefined;
  if (wiring.bus === "parallel" && wiring.data.length === 4)
    return `${module}.connect(${[wiring.rs, wiring.e, ...wiring.data].join()})`;
  if (wiring.bus === "i2c" && (wiring.backpack ?? "common") === "common")
    return `${module}.connectI2C(${serialBusCode(setup, wiring)},${wiring.address})`;
  return undefined;
}

export function benchPlan(setup: Setup, withStock: boolean, file = BENCH_FILE): Measurement[] {
  const { cols, rows } = findPanel(setup.options);
  const dropIn = file === BENCH_FILE ? `require("${file}").HD44780()` : 'require("HD44780")';
  const degree: Workload[] = BOARDS[setup.board].memory.stackBytes < DEGREE_STACK_BYTES ? [] : ["degree"];
  const drivers: [Driver, string | undefined, Workload[]][] = [
    ["CharLCD", openCode(setup, file), ["frame", "digit", ...degree, "redraw", "character"]],
    ["drop-in", stockConnectCode(setup, dropIn), ["redraw", "character"]],
    ["stock", withStock ? stockConnectCode(setup, `require("${STOCK_NAME}")`) : undefined, ["redraw", "character"]],
  ];
  return drivers.flatMap(([driver, connect, workloads]): Measurement[] => {
    if (!connect) return [];
    return [
      {
        driver,
        work: "connect",
        prepare: "0",
        measure: `(function(t){global.lcd=${connect};return (getTime()-t)*1000})(getTime())`,
        turns: 1,
      },
      ...workloads.map((work) => ({
        driver,
        work,
        prepare: `tool.prepare("${work}",lcd,${cols},${rows})`,
        measure: `tool.time(${TURNS})`,
        turns: TURNS,
      })),
    ];
  });
}

/** How many times faster than the stock module a result is. Stock has no `show`, so that is set against its redraw. */
export function speedUp(
  { driver, work }: Measurement,
  milliseconds: number,
  stock: (work: Workload) => number | undefined,
): string {
  const reference =
    work === "connect" || driver === "stock" ? undefined : stock(work === "character" ? work : "redraw");
  return reference ? `${(reference / milliseconds).toFixed(2)}x` : "";
}
