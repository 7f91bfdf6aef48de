import { PNG } from "pngjs";
import { glassDots } from "./dots";
import type { Glass } from "../../host-sim/display/glass";

/** In pixels: a dot, a dot with the gap after it, and the border. */
const DOT = 4;
const PITCH = 5;
const MARGIN = 20;

/** A picture of the glass, with a blinking cursor in its filled half. */
export function drawPng(glass: Glass): Buffer {
  const { cols, rows } = glass.display.panel;
  const { colours } = glass;
  const cells = glassDots(glass, true);
  const [cellWidth, cellHeight] = [6 * PITCH, (cells[0][0].length + 1) * PITCH];
  const png = new PNG({ width: cols * cellWidth - PITCH + 2 * MARGIN, height: rows * cellHeight - PITCH + 2 * MARGIN });
  const pixel = (hex: string): Uint8Array => Buffer.from(`${hex.slice(1)}ff`, "hex");
  const [ground, off, on] = [colours.ground, colours.dot, colours.ink].map(pixel);

  function fillDot(left: number, top: number, colour: Uint8Array): void {
    for (let y = top; y < top + DOT; y++)
      png.data.fill(colour, 4 * (y * png.width + left), 4 * (y * png.width + left + DOT));
  }

  png.data.fill(ground);
  cells.flat().forEach((dots, cell) => {
    const [left, top] = [MARGIN + (cell % cols) * cellWidth, MARGIN + Math.floor(cell / cols) * cellHeight];
    dots.forEach((bits, y) => {
      for (let x = 0; x < 5; x++) fillDot(left + x * PITCH, top + y * PITCH, (bits << x) & 0x10 ? on : off);
    });
  });
  return PNG.sync.write(png);
}
