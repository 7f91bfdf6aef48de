// Draws the glass, and the glyphs in CGRAM.
import { create, element, listView, setText } from "./dom.js";
import type { GlyphState, PageState } from "../state";

type Colours = PageState["colours"];

/** In dots. */
const GLASS_MARGIN = 3;
const GLYPH_MARGIN = 1;
const CELL_WIDTH = 6;
/** The part of its pitch that a dot fills. */
const DOT = 0.85;
/** In pixels of the page. */
const GLASS_PITCH = { usual: 5, wide: 4 };
const GLYPH_PITCH = 4;

const canvas = element<HTMLCanvasElement>("glass");
let shown: PageState | undefined;
let drawnPhase: number | undefined;

function draw(target: HTMLCanvasElement, rows: number[][][], colours: Colours, pitch: number, margin: number): void {
  const cellHeight = rows[0][0].length + 1;
  const [width, height] = [rows[0].length * CELL_WIDTH, rows.length * cellHeight].map((dots) => dots - 1 + 2 * margin);
  const scale = pitch * Math.ceil(devicePixelRatio);
  const side = Math.floor(scale * DOT);
  [target.width, target.height] = [width * scale, height * scale];
  target.style.width = `${width * pitch + target.offsetWidth - target.clientWidth}px`;
  const context = target.getContext("2d")!;
  context.fillStyle = colours.ground;
  context.fillRect(0, 0, target.width, target.height);
  rows.forEach((cells, row) =>
    cells.forEach((cell, col) =>
      cell.forEach((bits, y) => {
        for (let x = 0; x < 5; x++) {
          context.fillStyle = (bits << x) & 0x10 ? colours.ink : colours.dot;
          context.fillRect(
            (margin + col * CELL_WIDTH + x) * scale,
            (margin + row * cellHeight + y) * scale,
            side,
            side,
          );
        }
      }),
    ),
  );
}

const showGlyphs = listView<GlyphState & { colours: Colours }>(
  element("cgram"),
  ({ label }) => label,
  () => {
    const [picture, caption] = [create("canvas"), create("figcaption")];
    return [
      create("figure", {}, picture, caption),
      ({ label, bytes, dots, colours }) => {
        draw(picture, [[dots]], colours, GLYPH_PITCH, GLYPH_MARGIN);
        setText(caption, `${label}\n${bytes}\n`);
      },
    ];
  },
);

export function showGlass(state: PageState): void {
  const changed = (key: keyof PageState): boolean => JSON.stringify(state[key]) !== JSON.stringify(shown?.[key]);
  if (changed("colours") || changed("dots")) drawnPhase = undefined;
  if (changed("colours") || changed("glyphs"))
    showGlyphs(state.glyphs.map((glyph) => ({ ...glyph, colours: state.colours })));
  setText(element("rows"), state.rows.join("\n"));
  shown = state;
}

function animate(now: number): void {
  requestAnimationFrame(animate);
  if (!shown) return;
  const phase = Math.floor(now / shown.blinkMs) % 2;
  if (phase === drawnPhase) return;
  const rows = shown.dots[(drawnPhase = phase)];
  draw(canvas, rows, shown.colours, rows[0].length > 24 ? GLASS_PITCH.wide : GLASS_PITCH.usual, GLASS_MARGIN);
}

requestAnimationFrame(animate);
