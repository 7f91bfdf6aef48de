// The parts of a board that outlast a reset, and what is attached to them.
import { fileChunkBytes } from "../../config/board-profile";
import { BOARDS } from "../../config/boards";
import { Network } from "../network/network";
import { Ledger } from "../cost/ledger";
import { Agenda } from "./agenda";
import { Clock } from "./clock";
import { Pins } from "./pins";
import { Storage } from "./storage";
import { Timers } from "./timers";
import { Watches } from "./watches";
import type { ClockOptions } from "./clock";
import type { Wire } from "./pins";
import type { SerialLine } from "./serial-line";
import type { BoardProfile } from "../../config/board-profile";
import type { BoardName } from "../../config/setup";
import type { OneWireDevice } from "../devices/one-wire-device";
import type { I2cBus } from "../display/i2c-bus";

export class Hardware {
  readonly profile: BoardProfile;
  readonly clock: Clock;
  readonly agenda: Agenda;
  readonly pins: Pins;
  readonly timers: Timers;
  readonly watches: Watches;
  readonly storage: Storage;
  readonly ledger: Ledger;
  /** The I2C buses that have devices, by their clock wire. */
  readonly i2cBuses = new Map<Wire, I2cBus>();
  readonly oneWireDevices = new Map<Wire, OneWireDevice[]>();
  readonly network = new Network();
  /** The far end of each serial port, by its name. */
  readonly serialLines = new Map<string, SerialLine>();
  /** The wires that each of the program's buses was set up on, by signal. */
  readonly wiresOfBus = new WeakMap<object, Partial<Record<string, Wire>>>();
  /** What `require` gives in place of a module, by its name. */
  readonly standIns = new Map<string, unknown>();
  /** For what shares the board's supply. */
  readonly onPowerUp: (() => void)[] = [];
  /** Each sees the exports of a module from Storage, before the program does. */
  readonly onModuleLoaded: ((name: string, exports: unknown) => void)[] = [];
  /** Is asked for a module's code when Storage has no such file. What it gives takes no room there. */
  lend?: (name: string) => string | undefined;
  /** Takes each line that the program prints, as a string of bytes. */
  onPrint: (line: string) => void = () => undefined;
  /** The stack trace of the code that is running. */
  trace: () => string = () => "";
  /** The bytes that the running calls take. */
  stackInUse: () => number = () => 0;
  /** What a console shows after "=". */
  result: (value: unknown) => string = String;

  constructor(
    readonly name: BoardName,
    readonly options: ClockOptions = {},
  ) {
    this.profile = BOARDS[name];
    this.clock = new Clock({ coarseClock: this.profile.quirks.coarseClock, ...options });
    this.agenda = new Agenda(this.clock);
    this.pins = new Pins(this.profile);
    this.timers = new Timers(this.clock);
    this.watches = new Watches(this.pins, this.agenda);
    this.storage = new Storage(this.profile.storageBytes, this.profile.storagePageBytes, fileChunkBytes(this.profile));
    this.ledger = new Ledger(this.storage, this.profile.memory.blocks);
  }
}
