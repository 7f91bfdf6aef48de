// One run of a program behind the live page, from a save to the next.
import { running } from "../../host-sim/language/typed";
import { launch } from "../../host-sim/launch";
import { lettersAdvice } from "../../host-sim/left-out";
import { ProgramError, placeIn } from "../../host-sim/program-runner";
import { glassDots } from "../render/dots";
import { Transcript } from "../render/words";
import { wiringOf } from "../wiring";
import { PageConsole, isTyped } from "./console";
import { Controls } from "./controls";
import { Disturbance } from "./disturbance";
import { Gauges } from "./gauges";
import { memoriesOf } from "./memories";
import { SerialLogs } from "./serial";
import { ViolationGroups } from "./violations";
import type { Action, PageState } from "./state";
import type { Flashed } from "../../host-sim/launch";
import type { Simulation } from "../../host-sim/simulation";

const INSTRUCTIONS_KEPT = 200;
/** Half a blink at the nominal oscillator frequency. */
const BLINK_MS = { RW1063: 185, others: 380 };

export class Session {
  readonly console: PageConsole;
  private readonly controls: Controls;
  private readonly gauges: Gauges;
  private readonly serial: SerialLogs;
  /** Why the program has stopped. */
  private error?: string;
  private readonly disturbance: Disturbance;
  private readonly wiring: PageState["wiring"];
  private readonly violations = new ViolationGroups();

  /** With no program, it only stands under the error of a first build. */
  constructor(
    readonly simulation: Simulation,
    private readonly program?: Flashed,
  ) {
    const { board, display } = simulation;
    const setDate = (): void => void (board.clock.dateAhead = Date.now() / 1000);
    this.console = new PageConsole(simulation, program?.needs);
    this.controls = new Controls(simulation);
    this.gauges = new Gauges(simulation);
    this.serial = new SerialLogs(board);
    this.wiring = wiringOf(simulation.setup);
    this.disturbance = new Disturbance(simulation);
    display.journal.onViolation = (violation) =>
      this.disturbance.explains(violation) || this.violations.add(violation, this.places);
    // A setup that has set the clock has chosen the date.
    if (board.clock.seconds < 1) {
      board.onPowerUp.push(setDate);
      setDate();
    }
  }

  get hasStopped(): boolean {
    return this.error !== undefined || !this.program;
  }

  /** Where the code that is running now was written, and then its callers. */
  get places(): string[] {
    const placeOf = (frame: string): string | undefined =>
      isTyped(frame) ? "the console" : this.program && placeIn(this.program, frame);
    const frames = this.simulation.board.trace().split("\n");
    return [...new Set(frames.flatMap((frame) => placeOf(frame) ?? []))];
  }

  start(): void {
    this.attempt(() => this.program && launch(this.simulation, this.program));
  }

  advance(milliseconds: number): void {
    this.attempt(() => this.simulation.advance(milliseconds));
  }

  powerCycle(): void {
    this.error = undefined;
    this.attempt(this.simulation.powerCycle);
  }

  /** Does something to the device. */
  take(action: Action): void {
    const { controls, disturbance } = this;
    switch (action.type) {
      case "hold":
        return controls.hold(action.name, action.held);
      case "keep":
        return controls.keep(action.name, action.kept);
      case "longPush":
      case "letGo":
        return controls[action.type]();
      case "turn":
        return controls.turn(action.detents);
      case "slide":
        return controls.slide(action.name, action.value);
      case "send":
        return this.serial.send(action.port, action.text);
      case "strayPulse":
      case "brownOut":
        return disturbance[action.type]();
    }
  }

  get state(): PageState {
    const { board, glass, display, operations, wiringAdvice } = this.simulation;
    const { name, controller } = display.panel;
    const instructions: string[] = [];
    const transcript = new Transcript(glass.rom, (line) => instructions.push(line));
    for (const operation of operations.slice(-10 * INSTRUCTIONS_KEPT)) transcript.add(operation);
    transcript.end();
    return {
      title: `${this.program?.name ?? "No program"} on ${name}`,
      seconds: Math.floor(board.clock.now / 1e9),
      status: this.hasStopped ? "stopped" : "running",
      colours: glass.colours,
      backlight: glass.backlight,
      rows: glass.rows,
      dots: [glassDots(glass, false), glassDots(glass, true)],
      blinkMs: controller === "RW1063" ? BLINK_MS.RW1063 : BLINK_MS.others,
      ...memoriesOf(glass),
      instructions: instructions.slice(-INSTRUCTIONS_KEPT),
      violations: this.violations.lines,
      violationCount: this.violations.count,
      disturbance: this.disturbance.notice,
      output: this.console.lines,
      controls: this.controls.state,
      serial: this.serial.state,
      usage: this.gauges.state,
      missingLetters: lettersAdvice(this.simulation),
      wiring: this.wiring,
      error: this.error ?? wiringAdvice.text,
    };
  }

  /** An error of the program's stops it, and leaves the glass and the console as they are. */
  private attempt(task: () => void): void {
    running.isTyped = false;
    try {
      task();
    } catch (error) {
      if (this.console.claim(error instanceof ProgramError ? error.cause : error)) return;
      this.error = (error as Error).message;
      this.simulation.board.timers.clear();
      this.simulation.board.watches.clear();
    }
  }
}
