import { openCode } from "../build/open-code";
import { hasPlate, keysCode } from "../config/keys-code";
import { findPanel, romOf } from "../config/panels";
import { Board } from "./board/board";
import { toByteString } from "./board/data";
import { LONGEST_NAME } from "./board/flash-image";
import { attach, attachLights } from "./cable";
import { Devices } from "./devices/devices";
import { Hand } from "./devices/hand";
import { typing } from "./devices/typist";
import { Display } from "./display/display";
import { Faults } from "./display/faults";
import { Glass } from "./display/glass";
import { LENT, lendDriver, lendModulesIn } from "./lending";
import { watchMenus } from "./menus";
import { WiringAdvice } from "./wiring-advice";
import type { ClockOptions } from "./board/clock";
import type { SerialLine } from "./board/serial-line";
import type { Damage } from "./cable";
import type { Usage } from "./cost/ledger";
import type { KnownGlyphs } from "./display/glass";
import type { Operation, Violation } from "./display/journal";
import type { Setup } from "../config/setup";
import type { Keys, Lcd, WidgetsModule } from "../firmware/api";

export interface Conditions extends ClockOptions {
  /** The display's oscillator, as a part of its nominal frequency; 0.7 by default. */
  oscillator?: number;
  damage?: Damage;
  /** Another simulation, whose board this display is to share. */
  beside?: { board: Board };
}

export interface Resources {
  /** With every part, as it would be stored. */
  wholeDriver: string;
  knownGlyphs: KnownGlyphs;
}

/** In milliseconds: how long a hand rests after a press or a turn. */
const PAUSE = 100;

/** A board, and a display wired to it. Both have just been powered. */
export class Simulation {
  readonly board: Board;
  readonly display: Display;
  readonly glass: Glass;
  readonly faults: Faults;
  /** Live: it grows as the simulation runs. */
  readonly violations: Violation[];
  /** The latest bytes that the display took. Live, too. */
  readonly operations: Operation[];
  /** Wires sensors and chips of the test's own to the board. */
  readonly attach: Devices;
  readonly wiringAdvice: WiringAdvice;
  /** Stands round whatever lets the program run. */
  guard = (task: () => void): void => task();
  /** The setup is running, and the program has not started. */
  preparing = false;
  readonly hand: Hand;
  /** The letters that have shown as "?" because a lean image lacks them. */
  readonly missingLetters = new Set<string>();

  constructor(
    readonly setup: Setup,
    conditions: Conditions,
    { wholeDriver, knownGlyphs }: Resources,
  ) {
    this.board = conditions.beside?.board ?? new Board(setup.board, conditions);
    lendDriver(this.board, setup, wholeDriver);
    if (!conditions.beside) watchMenus(this.board);
    this.display = new Display(findPanel(setup.options), conditions.oscillator);
    this.glass = new Glass(this.display, romOf(setup.options), knownGlyphs);
    this.faults = new Faults(this.display, () => this.board.clock.now, this.board.storage);
    this.violations = this.display.journal.violations;
    this.operations = this.display.journal.operations;
    attach(this.board, this.display, setup.wiring, conditions.damage);
    attachLights(this.board, this.display, setup);
    this.board.onPowerUp.push(this.faults.brownOut.bind(this.faults));
    this.attach = new Devices(this.board, setup.wiring);
    this.hand = new Hand(this.board, setup.input, conditions.seed, hasPlate(setup) ? this.display.heldKeys : undefined);
    this.wiringAdvice = new WiringAdvice(this.board, setup.wiring, () => this.faults.steps > 0);
  }

  /** What the board has used of its Storage, its RAM and its time. */
  get usage(): Usage {
    return this.board.ledger.usage;
  }

  /** Connects as the setup says, and makes the result the board's global `lcd`. */
  readonly connect = (): Lcd => this.board.run(`lcd = ${openCode(this.setup, LENT)}`) as Lcd;

  /** Makes the setup's input the board's global `keys`. */
  readonly connectKeys = (): Keys => {
    const code = keysCode(this.setup);
    if (!code) throw new Error('the config has no "input"');
    if (hasPlate(this.setup) && !this.board.globals.lcd) this.connect();
    return this.run(`keys = ${code}`) as Keys;
  };

  /** Runs JavaScript on the board, as if typed at its console, and returns its value. */
  readonly run = (code: string): unknown => {
    lendModulesIn(this.board, code);
    return this.board.run(code);
  };

  /** Lets virtual time pass, and timers fire. */
  readonly advance = (milliseconds: number): void => this.guard(() => this.board.advance(milliseconds));

  /** Calls `action` once so much more virtual time has passed. */
  readonly after = (milliseconds: number, action: () => void): void =>
    this.board.agenda.add(this.board.agenda.now + milliseconds * 1e6, action);

  /** Board and display lose power, and start again from Storage. */
  readonly powerCycle = (): void => this.guard(() => this.board.powerCycle());

  /** Presses and releases a key of the input, or a button on a pin. Called by the test itself, it lets that time pass too. */
  readonly press = (keyOrPin: string, milliseconds?: number): void =>
    this.waitOut(this.hand.press(String(keyOrPin), milliseconds));

  /** Turns the input's encoder, clockwise if positive, in so many milliseconds. It lets time pass as `press` does. */
  readonly turn = (detents: number, milliseconds?: number): void => this.waitOut(this.hand.turn(detents, milliseconds));

  /** Enters text with the keypad, or with the knob or the arrows. A line end finishes it. It lets time pass as `press` does. */
  readonly type = (text: string): void => this.play(typing(this.hand, this.glass, String(text)));

  /** The far end of a serial port, such as "Serial2". */
  readonly serial = (port: string): SerialLine => {
    const { serialLines } = this.board;
    const line = serialLines.get(port);
    if (!line) throw new Error(`this board has no port ${port}; it has ${[...serialLines.keys()].join(", ")}`);
    return line;
  };

  /** Puts a file in Storage: bytes, text as UTF-8, or anything else as JSON. */
  readonly store = (name: string, contents: unknown): void => {
    const { storage } = this.board;
    const text = typeof contents === "string" ? contents : JSON.stringify(contents);
    try {
      if (name.length > LONGEST_NAME) throw new Error(`a name has at most ${LONGEST_NAME} characters`);
      storage.write(name, toByteString(ArrayBuffer.isView(contents) ? contents : Buffer.from(text)));
    } catch (error) {
      throw new Error(`cannot put "${name}" in Storage: ${(error as Error).message}`, { cause: error });
    }
  };

  /** Makes `require(name)` give `exports`. A string is the module's code instead. */
  readonly standIn = (name: string, exports: unknown): void => void this.board.standIns.set(name, exports);

  /** The board's `require`. */
  readonly require = ((name: string) => {
    lendModulesIn(this.board, `"${name}"`);
    return this.board.require(name);
  }) as {
    (name: "CharLCD-widgets"): WidgetsModule;
    (name: string): unknown;
  };

  /** Each move yields the milliseconds until the next. */
  private play(moves: Generator<number, void>): void {
    if (!this.board.advancing && !this.preparing) {
      for (const milliseconds of moves) this.advance(milliseconds);
    } else {
      const { value } = moves.next();
      if (value) this.after(value, () => this.play(moves));
    }
  }

  private waitOut(milliseconds: number): void {
    if (!this.board.advancing && !this.preparing) this.advance(milliseconds + PAUSE);
  }
}
