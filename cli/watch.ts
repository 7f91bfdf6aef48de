// `flash --watch`: flashing at each save, and showing the board's console in between.
import { EventEmitter, once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { CONFIG_NAMES } from "../config/load";
import { isExpected } from "./failures";
import { startProgram, storeProgram } from "./install";
import { withBoard } from "./link/connect";
import { Unreachable } from "./link/errors";
import { LineSorter } from "./link/line-sorter";
import { reclaimConsole } from "./link/reclaim-console";
import { programFile, programFrom, setupFrom, warnAbout } from "./project";
import { FileWatch, withImports } from "./web/sources";
import type { PortFlags } from "./link/connect";
import type { Link } from "./link/link";
import type { SetupFlags } from "./project";
import type { Program } from "../build/program";
import type { Setup } from "../config/setup";

const RETRY_MS = 300;

interface Built {
  setup: Setup;
  program: Program;
}

/** A fault of our own is not caught. */
function messageOf(error: unknown): string {
  if (!isExpected(error)) throw error;
  return error.message;
}

export class Watch {
  private readonly saves = new EventEmitter();
  private readonly files = new FileWatch(() => {
    this.isSaved = true;
    this.saves.emit("save");
  });
  private isSaved = true;
  /** The last build that succeeded. */
  private built?: Built;
  /** Settles when the board is left with a program to run. */
  private flashing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly file: string | undefined,
    private readonly flags: SetupFlags & PortFlags & { wait?: number },
  ) {}

  async run(): Promise<never> {
    // A second Ctrl-C does not wait.
    process.once("SIGINT", () => void this.flashing.finally(() => process.exit(0)));
    while (!(await this.rebuild())) await this.nextSave();
    for (let hasComplained = false; ; await pause(RETRY_MS)) {
      await this.rebuild();
      try {
        await withBoard(this.built!.setup, { ...this.flags, replacing: true }, (link) => {
          hasComplained = false;
          return this.attend(link);
        });
      } catch (error) {
        const message = messageOf(error);
        if (!hasComplained) console.error(`${message}\nWaiting for the board.`);
        hasComplained = true;
      }
    }
  }

  /** Returns whether a save has given a new program. Each file is watched before it is read, so that no save is missed. */
  private async rebuild(): Promise<boolean> {
    if (!this.isSaved) return false;
    this.isSaved = false;
    try {
      this.files.add(withImports(CONFIG_NAMES));
      const setup = setupFrom(this.flags);
      this.files.add(withImports([programFile(this.file, setup)]));
      const program = await programFrom(this.file, setup);
      this.files.add(program.inputs);
      warnAbout(setup);
      this.built = { setup, program };
      return true;
    } catch (error) {
      console.error(`error: ${messageOf(error)}\nThe board is left as it is, until the next save.`);
      return false;
    }
  }

  private async nextSave(): Promise<void> {
    if (!this.isSaved) await once(this.saves, "save");
  }

  /** Returns if the config comes to name another port. */
  private async attend(link: Link): Promise<void> {
    const { port } = this.built!.setup;
    // Reaching the board may have taken a replug.
    await this.rebuild();
    for (;;) {
      const flashed = this.flash(link, this.built!);
      this.flashing = flashed.catch(() => undefined);
      await flashed;
      console.log("Watching for saves. Ctrl-C leaves the program running.");
      do await Promise.race([this.nextSave(), link.lost]);
      while (!(await this.rebuild()));
      if (this.built!.setup.port !== port) return;
      await link.greet();
      await reclaimConsole(link);
    }
  }

  private async flash(link: Link, { setup, program }: Built): Promise<void> {
    let { onLine } = link;
    link.onLine = () => undefined;
    try {
      const stored = await storeProgram(link, setup, program);
      onLine = new LineSorter(console.log, console.error, stored.image).take;
      await startProgram(link, stored, { wait: this.flags.wait, onOutput: console.log });
    } catch (error) {
      if (error instanceof Unreachable) throw error;
      console.error(`error: ${messageOf(error)}`);
    }
    link.onLine = onLine;
  }
}
