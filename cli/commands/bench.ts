import fs from "node:fs";
import { BENCH_FILE, benchDriver } from "../../build/console";
import { sealed } from "../../build/seal";
import { InputError } from "../../config/errors";
import { resources } from "../../host-sim/resources";
import { Simulation } from "../../host-sim/simulation";
import { STOCK_NAME, WORK_TITLES, benchPlan, speedUp, stockConnectCode } from "../bench-plan";
import { checkBoard, identify } from "../link/check-board";
import { linkToSimulation, withBoard } from "../link/connect";
import { lend, loadTool, takeBack } from "../link/lend";
import { setupFrom } from "../project";
import { drawTable } from "../render/table";
import type { Setup } from "../../config/setup";
import type { Measurement } from "../bench-plan";
import type { PortFlags } from "../link/connect";
import type { Link } from "../link/link";
import type { SetupFlags } from "../project";

export interface BenchFlags extends SetupFlags, PortFlags {
  stock?: string;
  json?: boolean;
}

interface Result extends Measurement {
  milliseconds: number;
  /** That the display took in one turn. Only the simulator can count them. */
  bytes?: number;
}

const MEASURE_LIMIT_MS = 60_000;

async function measureAll(
  link: Link,
  setup: Setup,
  stock: string | undefined,
  countBytes?: () => number,
): Promise<Result[]> {
  const { version } = await identify(link);
  await lend(link, benchDriver(setup, Boolean(stockConnectCode(setup, "")), version));
  if (stock) await lend(link, { name: STOCK_NAME, code: sealed(stock) });
  await loadTool(link, "bench");
  const results: Result[] = [];
  for (const measurement of benchPlan(setup, Boolean(stock))) {
    await link.ask(measurement.prepare, MEASURE_LIMIT_MS);
    const before = countBytes?.() ?? 0;
    const milliseconds = await link.ask<number>(measurement.measure, MEASURE_LIMIT_MS);
    results.push({ ...measurement, milliseconds, bytes: countBytes && (countBytes() - before) / measurement.turns });
  }
  return results;
}

function onSimulator(setup: Setup, stock?: string): Promise<Result[]> {
  const simulation = new Simulation(setup, {}, resources());
  const { counts } = simulation.display.journal;
  return measureAll(linkToSimulation(simulation).link, setup, stock, () => counts.instruction + counts.data);
}

function onBoard(configured: Setup, flags: PortFlags, stock?: string): Promise<Result[]> {
  return withBoard(configured, flags, async (link) => {
    const setup = await checkBoard(link, configured);
    await link.restart("reset");
    try {
      return await measureAll(link, setup, stock);
    } finally {
      await link.restart("reset");
      for (const name of [BENCH_FILE, STOCK_NAME]) await takeBack(link, name);
      // The stored program may never give the console back, so its start is not waited for.
      await link.ask("load()");
    }
  });
}

export async function bench(flags: BenchFlags): Promise<number> {
  const setup = setupFrom(flags);
  if (flags.stock && !stockConnectCode(setup, STOCK_NAME))
    throw new InputError("the stock module drives only the 4-bit bus and the common backpack");
  const stock = flags.stock && fs.readFileSync(flags.stock, "latin1");
  const results = await (flags.port ? onBoard(setup, flags, stock) : onSimulator(setup, stock));
  if (flags.json) {
    console.log(
      JSON.stringify({
        results: results.map(({ driver, work, milliseconds, bytes }) => ({ driver, work, milliseconds, bytes })),
      }),
    );
    return 0;
  }

  const stockTime = (work: string): number | undefined =>
    results.find((result) => result.driver === "stock" && result.work === work)?.milliseconds;
  const last = flags.port ? (stock ? "against stock" : "") : "bytes";
  const rows = results.map((result) => [
    result.driver,
    WORK_TITLES[result.work],
    result.milliseconds.toFixed(2).padStart(8),
    flags.port ? speedUp(result, result.milliseconds, stockTime) : String(result.bytes),
  ]);
  console.log(drawTable([["Driver", "Work", flags.port ? "      ms" : "  bus ms", last], ...rows]));
  if (!flags.port) console.log("\nSimulated: these times are predictions. Give --port to time a board.");
  return 0;
}
