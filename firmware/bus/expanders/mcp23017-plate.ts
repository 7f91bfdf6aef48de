// Adafruit's RGB plate and shield. Port B has the display and blue; port A has red, green and five keys.
import { portBus, registerWriter } from "../port-bus";
import type { Ports } from "../../data/plan";
import type { Timing } from "../../data/timing";
import type { Bus } from "../bus";
import type { Link } from "../i2c-link";

// The registers with BANK set, the only layout in which a run of states can stay on one port.
const IODIR = 0x00;
const IPOL = 0x01;
const IOCON = 0x05;
const GPPU = 0x06;
const GPIO = 0x09;
const PORT_B = 0x10;
/** Where IOCON is after a reset, with BANK clear. */
const PAIRED_IOCON = 0x0a;
const BANK_AND_SEQOP = 0xa0;

const KEYS = 0x1f;
/** The keys and the spare pin. */
const INPUTS = 0x3f;
/** A high level darkens a colour. */
const NO_RED = 0x40;
const NO_GREEN = 0x80;

export function plateBus(link: Link, ports: Ports, timing: Timing): Bus {
  const bus = portBus(link, registerWriter(link, PORT_B + GPIO), ports, timing);
  const post = link.post;
  let portA = 0;

  function read(register: number): number {
    post(register);
    return link.i2c.readFrom(link.address!, 1)[0];
  }

  return {
    __proto__: bus,
    release() {
      // The first write clears BANK if it is set, and is harmless if not. Then the second finds IOCON.
      post(IOCON, 0);
      post(PAIRED_IOCON, BANK_AND_SEQOP);
      post(GPIO, portA);
      post(GPPU, INPUTS);
      post(IPOL, KEYS);
      post(IODIR, INPUTS);
      bus.release!();
      post(PORT_B + IODIR, 0);
    },
    light(_: number, colour: number[]) {
      portA = (colour[0] ? 0 : NO_RED) | (colour[1] ? 0 : NO_GREEN);
      bus.light!(colour[2], colour);
      post(GPIO, portA);
    },
    heldKeys() {
      const held = read(GPIO) & KEYS;
      // After a brown-out that number is another register's.
      return held && read(IOCON) == BANK_AND_SEQOP ? held : 0;
    },
  } as unknown as Bus;
}
