// The simulation behind the live page.
import path from "node:path";
import { CONFIG_NAMES } from "../../config/load";
import { resolveSetup } from "../../config/validate";
import { hex } from "../../host-sim/display/describe";
import { launch, prepare } from "../../host-sim/launch";
import { fromBytes } from "../../host-sim/program-runner";
import { resources } from "../../host-sim/resources";
import { Simulation } from "../../host-sim/simulation";
import { evaluationCode } from "../evaluate";
import { programFile, setupFrom } from "../project";
import { glassDots } from "../render/dots";
import { Transcript, describeViolation } from "../render/words";
import type { PageState } from "./state";
import type { Program } from "../../build/program";
import type { SetupFlags } from "../project";

export interface SessionFlags extends SetupFlags {
  speed?: number;
}

const LINES_KEPT = 100;
/** Half a blink at the nominal oscillator frequency. */
const BLINK_MS = { RW1063: 185, others: 380 };

function dump(bytes: Uint8Array, perLine: number, addressOf: (index: number) => number): string[] {
  return Array.from(
    { length: bytes.length / perLine },
    (_, line) =>
      `${hex(addressOf(line * perLine))}: ${Array.from(bytes.subarray(line * perLine, (line + 1) * perLine), hex).join(" ")}`,
  );
}

export class Session {
  /** Those whose change calls for a new run. */
  readonly files = new Set(CONFIG_NAMES.map((name) => path.resolve(name)));
  private simulation = new Simulation(resolveSetup({}), {}, resources());
  private program?: Program;
  private output: string[] = [];
  private error?: string;

  constructor(
    private readonly file: string | undefined,
    private readonly flags: SessionFlags,
  ) {}

  /** Starts afresh. If the program does not build, the last run stays on the page under the error. */
  async restart(): Promise<void> {
    try {
      const setup = setupFrom(this.flags);
      this.files.add(path.resolve(programFile(this.file, setup)));
      if (setup.setupFile) this.files.add(path.resolve(setup.setupFile));
      const simulation = new Simulation(setup, { speed: this.flags.speed }, resources());
      simulation.board.onPrint = (line) => this.print(fromBytes(line));
      const program = await prepare(simulation, programFile(this.file, setup));
      for (const input of program.inputs) this.files.add(input);
      [this.simulation, this.program, this.output, this.error] = [simulation, program, [], undefined];
      launch(simulation, program);
    } catch (error) {
      this.error = (error as Error).message;
    }
  }

  advance(milliseconds: number): void {
    try {
      if (this.program) this.simulation.advance(milliseconds);
    } catch (error) {
      this.error = (error as Error).message;
      this.simulation.board.timers.clear();
      this.simulation.board.watches.clear();
    }
  }

  evaluate(line: string): void {
    this.print(`> ${line}`);
    try {
      if (/\blcd\b/.test(line) && !this.simulation.board.globals.lcd) this.simulation.connect();
      this.simulation.run(evaluationCode(line));
    } catch (error) {
      this.print(`Uncaught ${fromBytes(String(error))}`);
    }
  }

  get state(): PageState {
    const { glass, display, operations, violations } = this.simulation;
    const { name, controller } = display.panel;
    const instructions: string[] = [];
    const transcript = new Transcript(glass.rom, (line) => instructions.push(line));
    for (const operation of operations.slice(-10 * LINES_KEPT)) transcript.add(operation);
    transcript.end();
    return {
      title: `${this.program?.name ?? "No program"} on ${name}`,
      colours: glass.colours,
      backlight: glass.backlight,
      rows: glass.rows,
      dots: [glassDots(glass, false), glassDots(glass, true)],
      blinkMs: controller === "RW1063" ? BLINK_MS.RW1063 : BLINK_MS.others,
      ddram: display.chips.flatMap(({ registers }) =>
        dump(registers.ddram, 10, (index) => (registers.twoLines && index >= 40 ? index - 40 + 0x40 : index)),
      ),
      cgram: dump(display.chips[0].registers.cgram, 8, (index) => index),
      instructions: instructions.slice(-LINES_KEPT),
      violations: violations.slice(0, LINES_KEPT).map(describeViolation),
      output: this.output,
      error: this.error ?? this.simulation.wiringAdvice.text,
    };
  }

  private print(line: string): void {
    this.output = [...this.output.slice(1 - LINES_KEPT), line];
  }
}
