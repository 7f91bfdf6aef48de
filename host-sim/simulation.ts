import { connectCode } from "../config/connect-code";
import { findPanel } from "../config/panels";
import { Board } from "./board/board";
import { attach } from "./cable";
import { Display } from "./display/display";
import { Faults } from "./display/faults";
import { Glass } from "./display/glass";
import type { ClockOptions } from "./board/clock";
import type { Damage } from "./cable";
import type { KnownGlyphs } from "./display/glass";
import type { Operation, Violation } from "./display/journal";
import type { Setup } from "../config/setup";
import type { Lcd, WidgetsModule } from "../firmware/api";

export interface Conditions extends ClockOptions {
  /** The display's oscillator, as a part of its nominal frequency; 0.7 by default. */
  oscillator?: number;
  damage?: Damage;
  /** Another simulation, whose board this display is to share. */
  beside?: { board: Board };
}

export interface Resources {
  /** The built modules, by Storage name. */
  modules: ReadonlyMap<string, string>;
  knownGlyphs: KnownGlyphs;
}

/** A board with the modules in its Storage, and a display wired to it. Both have just been powered. */
export class Simulation {
  readonly board: Board;
  readonly display: Display;
  readonly glass: Glass;
  readonly faults: Faults;
  /** Live: it grows as the simulation runs. */
  readonly violations: Violation[];
  /** The latest bytes that the display took. Live, too. */
  readonly operations: Operation[];

  constructor(
    readonly setup: Setup,
    conditions: Conditions,
    { modules, knownGlyphs }: Resources,
  ) {
    this.board = conditions.beside?.board ?? new Board(setup.board, conditions);
    for (const [name, code] of modules) this.board.storage.files.set(name, code);
    this.display = new Display(findPanel(setup.options), conditions.oscillator);
    this.glass = new Glass(this.display, setup.options.rom ?? "A00", knownGlyphs);
    this.faults = new Faults(this.display, () => this.board.clock.now);
    this.violations = this.display.journal.violations;
    this.operations = this.display.journal.operations;
    attach(this.board, this.display, setup.wiring, conditions.damage);
  }

  /** Connects as the setup says, and makes the result the board's global `lcd`. */
  readonly connect = (): Lcd => this.board.run(`lcd = ${connectCode(this.setup)}`) as Lcd;

  /** Runs JavaScript on the board, as if typed at its console, and returns its value. */
  readonly run = (code: string): unknown => this.board.run(code);

  /** Lets virtual time pass, and timers fire. */
  readonly advance = (milliseconds: number): void => this.board.advance(milliseconds);

  /** The board's `require`. */
  readonly require = ((name: string) => this.board.require(name)) as {
    (name: "CharLCD-widgets"): WidgetsModule;
    (name: string): unknown;
  };
}
