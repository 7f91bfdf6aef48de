// For a chip whose three or four rows each have their own addresses.
import * as I from "./instructions";
import type { Bus } from "../bus/bus";

/**
 * A bus on which the rows follow one another from address 0, as the cells do in one-line mode. Each row's part of a
 * run gets its own address, and what lies past the last row is not sent: the chip might wrap it onto the first.
 */
export function withRowMap(wired: Bus, rowCells: number, rowStep: number, height: number): Bus {
  const cells = height * rowCells;
  const skipped = rowStep - rowCells;
  let direction = 1;

  function inPieces(instruction: number, data?: string): void {
    if (instruction >> 2 == I.ENTRY_MODE >> 2) direction = instruction & I.INCREMENT ? 1 : -1;
    if (instruction < I.SET_DDRAM_ADDRESS) return wired.transfer(instruction, data);
    let position = instruction - I.SET_DDRAM_ADDRESS;
    let rest = data || "";
    do {
      const row = (position / rowCells) | 0;
      const count = direction > 0 ? rowCells - (position % rowCells) : 1;
      if (row < height)
        wired.transfer(I.SET_DDRAM_ADDRESS + row * rowStep + (position % rowCells), rest.substr(0, count));
      rest = rest.substr(count);
      position = (position + direction * count + I.DDRAM_SIZE) % I.DDRAM_SIZE;
    } while (rest);
  }

  /** Most runs lie within one row, and need no cutting. */
  function transfer(instruction: number, data?: string): void {
    const position = instruction - I.SET_DDRAM_ADDRESS;
    if (position >= 0 && position < cells && direction > 0 && data && !data[rowCells - (position % rowCells)])
      return wired.transfer(instruction + ((position / rowCells) | 0) * skipped, data);
    inPieces(instruction, data);
  }

  return { __proto__: wired, transfer } as unknown as Bus;
}
