import { InputError } from "../../config/errors";
import { resources } from "../../host-sim/resources";
import { Simulation } from "../../host-sim/simulation";
import { linkToSimulation, withBoard } from "../link/connect";
import { Unavailable } from "../link/errors";
import { flashedProgram } from "../link/flashed-source";
import { completeLcd, ensureKeys, ensureLcd, ensureModules } from "../link/prepare";
import { setupFrom, warnAbout } from "../project";
import { converse } from "../prompt";
import { drawGlass } from "../render/terminal";
import { describeViolation } from "../render/words";
import type { PortFlags } from "../link/connect";
import type { Link } from "../link/link";
import type { SetupFlags } from "../project";
import type { Setup } from "../../config/setup";

export interface ReplFlags extends SetupFlags, PortFlags {
  sim?: boolean;
  text?: boolean;
}

const TICK_MS = 50;

const mentions = (code: string, name: string): boolean =>
  new RegExp(`(?<![.\\w$]|\\b(var|let|const|function)\\s+)${name}\\b`).test(code);

/** What the console can do without is worth only a warning. */
function warnIfUnavailable(what: string): (error: unknown) => void {
  return (error) => {
    if (!(error instanceof Unavailable)) throw error;
    console.error(`warning: ${what}, since the board has no room for the whole driver`);
  };
}

/** Gives each entry what it names of `lcd`, `keys` and our modules, as `flash` would a program. */
function supplier(link: Link, setup: Setup, { text }: ReplFlags): (code: string) => Promise<void> {
  let completed: Promise<void> | undefined;
  return async (code) => {
    if (mentions(code, "lcd"))
      await (completed ??= completeLcd(link, setup).catch(warnIfUnavailable("lcd has only what the program uses")));
    if (text) return;
    await ensureModules(link, setup, code);
    if (mentions(code, "keys")) await ensureKeys(link, setup);
  };
}

async function onSimulator(setup: Setup, flags: ReplFlags): Promise<number> {
  const simulation = new Simulation(setup, {}, resources());
  const { link, console: boardConsole } = linkToSimulation(simulation);
  let reported = 0;
  await ensureLcd(link, setup);
  // At a keyboard virtual time keeps up with real time. Piped, it does not, so that a script always gives the same.
  const clock = process.stdin.isTTY ? setInterval(() => boardConsole.advance(TICK_MS), TICK_MS) : undefined;
  const status = await converse(link, {
    text: flags.text,
    beforeCode: supplier(link, setup, flags),
    afterLine() {
      boardConsole.advance(1);
      console.log(drawGlass(simulation.glass));
      for (const violation of simulation.violations.slice(reported)) console.error(describeViolation(violation));
      reported = simulation.violations.length;
    },
  });
  clearInterval(clock);
  return reported ? 1 : status;
}

export async function repl(flags: ReplFlags): Promise<number> {
  if (flags.sim && flags.port) throw new InputError("give --sim or --port, not both");
  const setup = setupFrom(flags);
  if (flags.sim) return onSimulator(setup, flags);
  warnAbout(setup);
  return withBoard(setup, flags, async (link) => {
    await ensureLcd(link, setup).catch(warnIfUnavailable("there is no lcd"));
    return converse(link, {
      text: flags.text,
      beforeCode: supplier(link, setup, flags),
      flashed: await flashedProgram(link, setup),
    });
  });
}
