// Espruino's Serial class: the UARTs, USB and the loopback pair, and the console that is on one of them.
import { busPins, hardwareBuses } from "./buses";
import { toByteString } from "./data";
import { pipe } from "./pipe";
import { Port } from "./serial-port";
import type { Machine } from "./machine";
import type { SerialLine } from "./serial-line";
import type { BoardProfile } from "../../config/board-profile";

const CALL = 50_000;
const DEFAULT_BAUD = 9600;
const CONSOLE_BAUD = 115_200;
const LOOPBACKS: Record<string, string | undefined> = { LoopbackA: "LoopbackB", LoopbackB: "LoopbackA" };

export function portNames(profile: BoardProfile): string[] {
  return [...Object.keys(profile.buses).filter((name) => /^(Serial|USB)/.test(name)), ...Object.keys(LOOPBACKS)];
}

export class SerialPorts {
  readonly globals: Record<string, unknown>;
  readonly ports = new Map<string, Port>();
  /** The name of the port that the console is on. */
  console: string | null;
  /** The unfinished lines to and from the console. */
  private typed = "";
  private shown = "";

  constructor(
    private readonly machine: Machine,
    private readonly lines: ReadonlyMap<string, SerialLine>,
    private readonly onConsoleLine: (line: string) => void,
  ) {
    this.console = machine.profile.console;
    this.globals = this.createGlobals();
    if (this.console.startsWith("Serial")) this.ports.get(this.console)!.baud = CONSOLE_BAUD;
  }

  print(line: string): void {
    const begun = this.shown;
    this.shown = "";
    this.onConsoleLine(begun + line);
    if (this.console) this.transmit(this.console, `${line}\r\n`);
  }

  private send(name: string, bytes: string): void {
    this.transmit(name, bytes);
    if (name !== this.console) return;
    const lines = (this.shown + bytes).split(/\r?\n/);
    this.shown = lines.pop()!;
    for (const line of lines) this.onConsoleLine(line);
  }

  private transmit(name: string, bytes: string): void {
    this.lines.get(name)?.carry(bytes);
    this.ports.get(LOOPBACKS[name] ?? "")?.inject(bytes);
  }

  /** What comes to the console's port is code, and no listener gets it. */
  private deliver(serial: object, port: Port, bytes: string): void {
    const { interpreter, evaluate } = this.machine;
    if (port.name === this.console) {
      const lines = (this.typed + bytes).split(/[\r\n]/);
      this.typed = lines.pop()!;
      for (const line of lines) evaluate(line);
    } else if (interpreter.listens(serial, "data")) interpreter.emit(serial, "data", bytes);
    else port.keep(bytes);
  }

  private createGlobals(): Record<string, unknown> {
    const { machine, ports } = this;
    const { clock, interpreter } = machine;
    const names = new Map<object, string>();
    const softwarePorts = new WeakMap<object, Port>();
    const portOf = (serial: object): Port => {
      if (!names.has(serial) && !softwarePorts.has(serial))
        softwarePorts.set(serial, new Port("", machine, () => undefined));
      return softwarePorts.get(serial) ?? ports.get(names.get(serial)!)!;
    };
    const send = this.send.bind(this);
    const moveConsole = (name: string): void => void (this.console = name);

    class Serial {
      setup(baud?: number, options?: object): void {
        const port = portOf(this);
        if (names.has(this) && !port.name.startsWith("Serial")) return;
        busPins(machine, this, names.get(this), ["tx", "rx"], options);
        port.baud = baud || DEFAULT_BAUD;
      }

      unsetup(): void {
        portOf(this).baud = undefined;
      }

      write(...data: unknown[]): void {
        if (!portOf(this).open) this.setup();
        clock.call(CALL);
        send(portOf(this).name, toByteString(data));
      }

      print(value: unknown): void {
        this.write(interpreter.text(value));
      }

      println(value: unknown): void {
        this.write(interpreter.text(value), "\r\n");
      }

      on(event: string, listener: unknown): void {
        Reflect.get(interpreter.realm.Object.prototype, "on").call(this, event, listener);
        if (event === "data" && this.available()) interpreter.emit(this, "data", this.read());
      }

      available(): number {
        return portOf(this).waiting.length;
      }

      read(count = 0): string {
        const port = portOf(this);
        const taken = port.waiting.slice(0, count > 0 ? count : undefined);
        port.waiting = port.waiting.slice(taken.length);
        return taken;
      }

      inject(...data: unknown[]): void {
        portOf(this).inject(toByteString(data));
      }

      pipe(destination: unknown, options?: unknown): void {
        pipe(machine, this, destination, options);
      }

      setConsole(): void {
        if (!names.has(this)) throw new Error("setConsole can't be used on 'soft' devices");
        if (!portOf(this).open) this.setup();
        moveConsole(portOf(this).name);
      }

      isConnected(): boolean {
        return names.has(this) && portOf(this).open;
      }

      /** Bytes leave as they are written. */
      flush(): void {}
    }

    for (const name of portNames(machine.profile)) if (!name.startsWith("Serial")) names.set(new Serial(), name);
    const globals = hardwareBuses(machine, Serial, names);
    for (const [serial, name] of names)
      ports.set(name, new Port(name, machine, (bytes) => this.deliver(serial, ports.get(name)!, bytes)));
    return globals;
  }
}
