import type { Clock } from "./clock";
import type { Gpio } from "./gpio";
import type { Interpreter } from "./interpreter";
import type { Wire } from "./pins";
import type { Timers } from "./timers";
import type { BoardProfile } from "../../config/board-profile";
import type { OneWireDevice } from "../devices/one-wire-device";
import type { I2cBus } from "../display/i2c-bus";

/** What a peripheral is built on, from one reset to the next. */
export interface Machine {
  profile: BoardProfile;
  clock: Clock;
  timers: Timers;
  gpio: Gpio;
  interpreter: Interpreter;
  /** The I2C buses that have devices, by their clock wire. */
  i2cBuses: ReadonlyMap<Wire, I2cBus>;
  oneWireDevices: ReadonlyMap<Wire, OneWireDevice[]>;
  /** The wires that each of the program's buses was set up on, by signal. */
  wiresOfBus: WeakMap<object, Partial<Record<string, Wire>>>;
  /** Prints a line on the console. */
  print(line: string): void;
  /** Runs a string of the program's code. */
  evaluate(code: string): unknown;
}
