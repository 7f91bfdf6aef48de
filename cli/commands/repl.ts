import { InputError } from "../../config/errors";
import { resources } from "../../host-sim/resources";
import { Simulation } from "../../host-sim/simulation";
import { linkToSimulation, withBoard } from "../link/connect";
import { ensureKeys, ensureLcd, ensureModules } from "../link/prepare";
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

const MENTIONS_KEYS = /(?<![.\w$]|\b(var|let|const|function)\s+)keys\b/;

/** Gives an entry the global `keys` and the modules of ours that it names, as `flash` would a program. */
async function supply(link: Link, setup: Setup, code: string): Promise<void> {
  await ensureModules(link, setup, code);
  if (MENTIONS_KEYS.test(code)) await ensureKeys(link, setup);
}

async function onSimulator(setup: Setup, { text }: ReplFlags): Promise<number> {
  const simulation = new Simulation(setup, {}, resources());
  const { link, console: boardConsole } = linkToSimulation(simulation);
  let reported = 0;
  await ensureLcd(link, setup);
  // At a keyboard virtual time keeps up with real time. Piped, it does not, so that a script always gives the same.
  const clock = process.stdin.isTTY ? setInterval(() => boardConsole.advance(TICK_MS), TICK_MS) : undefined;
  const status = await converse(link, {
    text,
    beforeCode: (code) => supply(link, setup, code),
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
    await ensureLcd(link, setup);
    return converse(link, { text: flags.text, beforeCode: (code) => supply(link, setup, code) });
  });
}
