// A test's own SPI device. It takes and gives the highest bit first.
import { store } from "./registers";
import type { Registers } from "./registers";
import type { Pins } from "../board/pins";

const READ = 0x80;

export interface SpiChip {
  /** The pin that selects it, when low. */
  cs: string;
  /** 0 to 3; 0 by default. */
  mode?: number;
  /** The first byte chooses a register, with its top bit set for a read. Further bytes move on from it. */
  registers?: Registers;
  /** Takes the bytes that were sent, once the chip is deselected. */
  write?(bytes: number[]): void;
  /** Gives the next byte to send, knowing those that have come since it was selected. In place of `registers`. */
  reply?(received: number[]): number | undefined;
}

export function attachSpi(pins: Pins, bus: { sck: string; miso?: string; mosi?: string }, chip: SpiChip): void {
  const [cs, sck] = [pins.get(chip.cs), pins.get(bus.sck)];
  const [miso, mosi] = [bus.miso, bus.mosi].map((name) => (name ? pins.get(name) : undefined));
  const samplesOnRise = [0, 3].includes(chip.mode ?? 0);
  let received: number[] = [];
  let [bits, incoming] = [0, 0];
  let outgoing: number | undefined;

  function nextByte(): number {
    if (chip.reply) return chip.reply([...received]) ?? 0;
    return received[0] & READ ? (chip.registers?.[received[0] - READ + received.length - 1] ?? 0) : 0;
  }

  cs.listeners.push(() => {
    const bytes = received;
    [received, bits, outgoing] = [[], 0, undefined];
    if (bytes.length === 0) return;
    if (chip.registers && !(bytes[0] & READ)) store(chip.registers, bytes[0], bytes.slice(1));
    chip.write?.(bytes);
  });
  sck.listeners.push(() => {
    if (cs.driven !== false || sck.driven !== samplesOnRise) return;
    incoming = ((incoming << 1) | Number(mosi?.driven ?? false)) & 0xff;
    if (++bits < 8) return;
    received.push(incoming);
    [bits, outgoing] = [0, undefined];
  });
  if (!miso) return;
  const others = miso.outside;
  miso.outside = () => (cs.driven === false ? (((outgoing ??= nextByte()) >> (7 - bits)) & 1) === 1 : others?.());
}
