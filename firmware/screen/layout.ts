import { DDRAM_SIZE, LINE_LENGTH } from "../controller/instructions";
import type { Controller, Surface } from "../controller/chip";

const HALF = 8;

/** A split 16x1's second eight cells are the first eight of line two. */
function swapHalves(position: number): number {
  const block = position - (position % HALF);
  return position + (block == HALF ? LINE_LENGTH - HALF : block == LINE_LENGTH ? HALF - LINE_LENGTH : 0);
}

/** For a panel with two controllers, or with one row split over two lines: a surface on which rows are whole. */
export function spread(chips: Controller[]): Surface {
  const block = chips[1] ? DDRAM_SIZE : HALF;
  const relocate = chips[1] ? (position: number) => position : swapHalves;

  return {
    inscribe(codes, position) {
      for (let offset = 0, piece; codes[offset]; offset += piece.length) {
        const at = relocate(position + offset);
        piece = codes.substr(offset, block - (at % block));
        chips[at < DDRAM_SIZE ? 0 : 1].inscribe(piece, at % DDRAM_SIZE);
      }
    },
    contents() {
      const cells = chips[0].contents();
      let whole = "";
      if (chips[1]) return cells + chips[1].contents();
      for (let position = 0; position < DDRAM_SIZE; position += HALF) whole += cells.substr(relocate(position), HALF);
      return whole;
    },
    relocate,
  };
}
