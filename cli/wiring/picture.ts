// The wires as a picture: the board on the left, the parts on the right, and a level wire to each of their pins.
import { GROUND, isOnBoard } from "./circuit";
import { sourceTitle, unfedTitle } from "./plan";
import { HALF, box, depthOf, dot, path, symbolFor, text } from "./symbols";
import type { Lead, Part } from "./circuit";
import type { Plan } from "./plan";

const WIDTH = 860;
const MARGIN = 16;
/** The edges between which the wires run. */
const [LEFT, RIGHT] = [196, 626];
const ROW = 24;
const HEADING = 30;
/** From one component on a wire to the next. */
const PITCH = 92;
const NOTE_LETTERS = 106;
const NAME_LETTERS = 24;

/** Every rule starts with the picture's own class, so that it can stand inside a page. */
const STYLE = Object.entries({
  text: "font:13px sans-serif;fill:#1c2330",
  path: "fill:none;stroke:#1c2330;stroke-width:1.6",
  ".small": "font-size:11px",
  ".bold": "font-weight:bold",
  ".middle": "text-anchor:middle",
  ".end": "text-anchor:end",
  ".faint": "fill:#666e7a",
  ".paper": "fill:#fff",
  ".board": "fill:#e3edfb;stroke:#35588c",
  ".part": "fill:#e7f5e4;stroke:#3d7337",
  ".shifter": "fill:#fff2cf;stroke:#8a6a12",
  ".body": "fill:#fff;stroke:#1c2330;stroke-width:1.6",
  ".solid": "fill:#1c2330;stroke:none",
  ".supply": "stroke:#cc2222",
  ".signal": "stroke:#1668c4",
})
  .map(([selector, rules]) => `.wiring ${selector}{${rules}}`)
  .join("");

function wire(plan: Plan, { from = "", through = [] }: Lead, y: number): string {
  const colour = from === GROUND ? "" : from.endsWith(" V") ? "supply" : "signal";
  const start = isOnBoard(from) ? LEFT : LEFT + 130;
  const centres = through.map((_, index) => (start + RIGHT) / 2 + (index - (through.length - 1) / 2) * PITCH);
  const gaps = centres.map((x) => `H${x - HALF}M${x + HALF} ${y}`).join("");
  return [
    path(`M${start} ${y}${gaps}H${RIGHT}`, colour),
    ...through.map(
      (component, index) => `<g transform="translate(${centres[index]} ${y})">${symbolFor(component)}</g>`,
    ),
    dot(start, y),
    text(start - 10, y + 4, sourceTitle(plan, from), "end"),
  ].join("");
}

function pin({ number, name, from }: Lead, y: number): string {
  const style = from ? "" : "faint";
  const shown = name.length > NAME_LETTERS ? `${name.slice(0, NAME_LETTERS - 1)}…` : name;
  const label = number === undefined ? "" : text(RIGHT + 28, y + 4, String(number), `end ${style}`);
  return dot(RIGHT, y) + label + text(RIGHT + (label ? 38 : 12), y + 4, shown, style);
}

/** Returns its strokes, and where it ends. */
function drawPart(plan: Plan, part: Part, top: number): [string, number] {
  let y = top + HEADING + 12;
  const rows = part.leads.map((lead) => {
    const { from, through = [] } = lead;
    // Room for a value above the wire.
    if (through.some(({ kind }) => kind === "resistor" || kind === "capacitor")) y += 10;
    const feed = from ? wire(plan, lead, y) : text(RIGHT - 10, y + 4, unfedTitle(lead, part), "small end faint");
    const row = feed + pin(lead, y);
    y += ROW + Math.max(0, ...through.map(depthOf));
    return row;
  });
  const frame = box(RIGHT, top, WIDTH - MARGIN - RIGHT, y - top - 6, "part");
  return [frame + text(RIGHT + 12, top + 20, part.title, "bold") + rows.join("\n"), y - 6];
}

export function wiringPicture(plan: Plan): string {
  let y = 0;
  const parts = plan.parts.map((part) => {
    const [strokes, bottom] = drawPart(plan, part, y + MARGIN);
    y = bottom;
    return strokes;
  });
  const board =
    box(MARGIN, MARGIN, LEFT - MARGIN, y - MARGIN, "board") + text(MARGIN + 12, MARGIN + 20, plan.board, "bold");
  const notes = plan.notes.flatMap((note) => {
    y += 8;
    const lines = note.match(new RegExp(`\\S.{0,${NOTE_LETTERS}}(?= |$)`, "g")) ?? [];
    return lines.map((line) => text(MARGIN, (y += 18), line));
  });
  const height = y + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="wiring" role="img" aria-label="The wiring" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">`,
    `<style>${STYLE}</style>`,
    box(0, 0, WIDTH, height, "paper"),
    board,
    ...parts,
    ...notes,
    "</svg>\n",
  ].join("\n");
}
