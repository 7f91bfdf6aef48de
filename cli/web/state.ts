// What passes between the page and the simulator.

/** A switch that the page can hold closed. */
export interface ButtonState {
  /** A key such as "up", "knob" for the encoder's button, or a pin. */
  name: string;
  held: boolean;
}

export interface PinState extends ButtonState {
  label: string;
  high: boolean;
  /** Its box is ticked. */
  kept: boolean;
}

export interface SliderState {
  name: string;
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
  value: number;
}

export interface ControlsState {
  keys: ButtonState[];
  /** The keys of a matrix keypad, row by row. */
  matrix: ButtonState[][];
  knob?: { button?: ButtonState };
  pins: PinState[];
  sliders: SliderState[];
  /** The pins that the program drives, with the part of the time that each is high. */
  outputs: { label: string; duty: number }[];
}

export interface SerialState {
  port: string;
  baud?: number;
  /** False for a UART that the program has not set up. */
  isOpen: boolean;
  /** What has gone each way, in order. */
  log: string;
}

/** A slot of CGRAM. */
export interface GlyphState {
  label: string;
  bytes: string;
  dots: number[];
}

/** Storage is in bytes, and RAM in blocks. */
export interface UsageState {
  storage: { used: number; total: number };
  ram: { used: number; peak: number; total: number };
  /** The RAM in use since the run began. */
  curve: [seconds: number, blocks: number][];
  /** The longest first. */
  tasks: { at: string; count: number; longestMs: number }[];
  warnings: string[];
}

/** What the page is sent whenever something changes. */
export interface PageState {
  title: string;
  /** Whole seconds of virtual time since the run began. */
  seconds: number;
  /** A simulation is stuck if it does not answer. */
  status: "running" | "paused" | "stopped" | "stuck";
  colours: { ink: string; dot: string; ground: string };
  backlight: boolean;
  rows: string[];
  /** The dots of each cell, in the two halves of a blink. */
  dots: [number[][][], number[][][]];
  blinkMs: number;
  /** Lines of addresses and bytes. */
  ddram: string[];
  cgram: string[];
  glyphs: GlyphState[];
  instructions: string[];
  /** One line for each rule at each place in the program. */
  violations: string[];
  violationCount: number;
  /** What a stray pulse or a brown-out has done, until it has healed. */
  disturbance?: string;
  output: string[];
  controls: ControlsState;
  serial: SerialState[];
  usage: UsageState;
  /** Names the letters that a lean image has shown as "?". */
  missingLetters?: string;
  wiring: { table: string; svg: string };
  error?: string;
  /** Says that the program has held the board for long. */
  warning?: string;
}

/** What the page asks for. */
export type Action =
  | { type: "line"; text: string }
  | { type: "pause"; paused: boolean }
  | { type: "hold"; name: string; held: boolean }
  | { type: "keep"; name: string; kept: boolean }
  | { type: "turn"; detents: number }
  | { type: "slide"; name: string; value: number }
  | { type: "send"; port: string; text: string }
  | { type: "powerCycle" | "strayPulse" | "brownOut" | "longPush" | "letGo" };
