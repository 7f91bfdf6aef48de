// Espruino's OneWire class. It reaches the devices a time slot at a time, and takes as long as the slots do.
import { toBytes } from "./data";
import type { Machine } from "./machine";
import type { OneWireDevice } from "../devices/one-wire-device";

const CALL = 50_000;
const RESET = 1_000_000;
const SLOT = 67_000;
const [SEARCH_ROM, MATCH_ROM, SKIP_ROM] = [0xf0, 0x55, 0xcc];

class Master {
  constructor(
    private readonly machine: Machine,
    private readonly devices: OneWireDevice[],
  ) {
    machine.clock.call(CALL);
  }

  /** Returns whether anything is there. */
  reset(): boolean {
    this.machine.clock.now += RESET;
    return this.devices.filter((device) => device.reset()).length > 0;
  }

  /** A read is a write of 1, which any device can pull down. */
  slot(bit: number): number {
    this.machine.clock.now += SLOT;
    return this.devices.reduce((level, device) => level & device.slot(bit), bit);
  }

  exchange(byte: number): number {
    let answer = 0;
    for (let bit = 0; bit < 8; bit++) answer |= this.slot((byte >> bit) & 1) << bit;
    return answer;
  }

  /** Walks the tree of addresses, the 0 branch of each fork first. */
  search(command: number): string[] {
    const found: string[] = [];
    const untried: number[][] = [[]];
    for (let path; (path = untried.pop()) && this.reset();) {
      this.exchange(command);
      const address = Buffer.alloc(8);
      for (let index = 0; index < 64; index++) {
        const [bit, complement] = [this.slot(1), this.slot(1)];
        if (bit && complement) return found;
        if (index === path.length) {
          if (bit === complement) untried.push([...path, 1]);
          path.push(bit);
        }
        address[index >> 3] |= path[index] << (index & 7);
        this.slot(path[index]);
      }
      found.push(address.toString("hex"));
    }
    return found;
  }
}

export function oneWireGlobals(machine: Machine): Record<string, unknown> {
  const { gpio, interpreter, oneWireDevices } = machine;
  const masterOf = ({ pin }: OneWire): Master => new Master(machine, oneWireDevices.get(gpio.wireOf(pin)!) ?? []);

  class OneWire {
    readonly pin: unknown;

    constructor(pin: unknown) {
      const wire = gpio.wireOf(pin);
      this.pin = wire && gpio.pinOf(wire);
    }

    reset(): boolean {
      return masterOf(this).reset();
    }

    select(address: unknown): void {
      if (typeof address !== "string" || address.length !== 16)
        throw new TypeError(`Invalid OneWire device address ${JSON.stringify(String(address))}`);
      this.reset();
      this.write([MATCH_ROM, Buffer.from(address, "hex")]);
    }

    skip(): void {
      this.write(SKIP_ROM);
    }

    write(data: unknown): void {
      const master = masterOf(this);
      for (const byte of toBytes(data)) master.exchange(byte);
    }

    read(count?: number): number | Uint8Array {
      const master = masterOf(this);
      if (typeof count !== "number") return master.exchange(0xff);
      return new interpreter.realm.Uint8Array(Array.from({ length: count }, () => master.exchange(0xff)));
    }

    search(command = 0): string[] {
      return interpreter.adopt(masterOf(this).search(command > 0 && command < 256 ? command : SEARCH_ROM));
    }
  }

  Object.setPrototypeOf(OneWire.prototype, interpreter.realm.Object.prototype);
  return { OneWire };
}
