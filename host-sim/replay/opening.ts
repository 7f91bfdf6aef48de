// What state the chip was in when a recording began, judged from its first transfers.
import type { Chip } from "../display/chip";

export interface Transfer {
  time: number;
  rs: boolean;
  lines: number;
}

/** Where the first three function sets of an initialisation are, or -1. */
function initialisationAt(transfers: Transfer[]): number {
  const isFunctionSet = (transfer?: Transfer): boolean =>
    transfer !== undefined && !transfer.rs && transfer.lines >> 4 === 3;
  return transfers.findIndex((_, index) => [0, 1, 2].every((offset) => isFunctionSet(transfers[index + offset])));
}

/** The halves of one byte have the same RS, and are as a rule closer together than two bytes are. */
function startsInMidByte(transfers: Transfer[]): boolean {
  const scores = [0, 0];
  for (let index = 1; index < transfers.length; index++) {
    const [before, after, next] = transfers.slice(index - 1, index + 2);
    const pairsFrom = (index - 1) % 2;
    if (before.rs !== after.rs) scores[pairsFrom] -= transfers.length;
    else if (next && after.time - before.time < next.time - after.time) scores[pairsFrom]++;
  }
  return scores[1] > scores[0];
}

/** Sets a chip up to take these transfers. Returns whether they begin after its initialisation. */
export function assumeOpening(chip: Chip, transfers: Transfer[], twoLines: boolean): boolean {
  chip.powerUp(-Infinity);
  const initialisation = initialisationAt(transfers);
  // Some drivers count on the power-on reset, and open with a function set and nothing else.
  const opensWithFunctionSet = transfers.length > 0 && !transfers[0].rs && transfers[0].lines >> 5 === 1;
  const fourBit = !chip.serial && transfers.every(({ lines }) => (lines & 0x0f) === (transfers[0].lines & 0x0f));
  const before = initialisation < 0 ? transfers : transfers.slice(0, initialisation);
  const midByte = fourBit && startsInMidByte(before);
  // A WS0010's drivers open with five halves of 0.
  const opensWithZeros =
    fourBit && transfers.length > 5 && transfers.slice(0, 5).every(({ rs, lines }) => !rs && lines < 0x10);
  if (initialisation === 0 || opensWithZeros || (opensWithFunctionSet && !fourBit)) return false;
  Object.assign(chip.registers, { eightBit: !fourBit, twoLines, displayOn: true });
  chip.registers.assumeSetUp();
  if (midByte) chip.interfere = () => void (chip.interfere = undefined);
  return transfers.length > 0 && !opensWithFunctionSet;
}
