// Reads the config and builds the program, for a new session.
import path from "node:path";
import { PACKAGE_ROOT } from "../../build/paths";
import { CONFIG_NAMES } from "../../config/load";
import { resolveSetup } from "../../config/validate";
import { prepare } from "../../host-sim/launch";
import { resources } from "../../host-sim/resources";
import { Simulation } from "../../host-sim/simulation";
import { programFile, setupFrom } from "../project";
import { Session } from "./session";
import { withImports } from "./sources";
import type { SetupFlags } from "../project";

export interface SessionFlags extends SetupFlags {
  speed?: number;
}

/** What the command was given. */
export interface Project {
  file: string | undefined;
  flags: SessionFlags;
}

export function emptySession(): Session {
  return new Session(new Simulation(resolveSetup({}), {}, resources()));
}

/** The user's files that Node itself has loaded, as it does when a config works a path out. They are to be read afresh. */
function takeRequiredFiles(): string[] {
  const isUsers = (file: string): boolean =>
    !file.startsWith(path.join(PACKAGE_ROOT, "dist")) && !file.split(path.sep).includes("node_modules");
  return Object.keys(require.cache).filter((file) => isUsers(file) && delete require.cache[file]);
}

/** `watch` is told of each file before it is read, so that no save is missed and a build that fails can be mended. */
export async function loadSession({ file, flags }: Project, watch: (files: string[]) => void): Promise<Session> {
  try {
    watch(withImports(CONFIG_NAMES));
    const setup = setupFrom(flags);
    const entry = programFile(file, setup);
    watch(withImports(setup.setupFile ? [entry, setup.setupFile] : [entry]));
    const simulation = new Simulation(setup, { speed: flags.speed }, resources());
    const program = await prepare(simulation, entry);
    watch(program.inputs);
    return new Session(simulation, program);
  } finally {
    watch(takeRequiredFiles());
  }
}
