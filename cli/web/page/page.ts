// The live page. Everything that comes from the program is set as text, never as markup.
import type { PageState } from "../state";

const DOT = 4;
const PITCH = 5;
const MARGIN = 20;

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const canvas = element<HTMLCanvasElement>("glass");
const line = element<HTMLInputElement>("line");
const history: string[] = [];
let historyAt = 0;
let state: PageState | undefined;
let drawnPhase: number | undefined;

function drawGlass({ dots, colours }: PageState, phase: number): void {
  const rows = dots[phase];
  const [cellWidth, cellHeight] = [6 * PITCH, (rows[0][0].length + 1) * PITCH];
  canvas.width = rows[0].length * cellWidth - PITCH + 2 * MARGIN;
  canvas.height = rows.length * cellHeight - PITCH + 2 * MARGIN;
  const context = canvas.getContext("2d")!;
  context.fillStyle = colours.ground;
  context.fillRect(0, 0, canvas.width, canvas.height);
  rows.forEach((cells, row) =>
    cells.forEach((cell, col) =>
      cell.forEach((bits, y) => {
        for (let x = 0; x < 5; x++) {
          context.fillStyle = (bits << x) & 0x10 ? colours.ink : colours.dot;
          context.fillRect(MARGIN + col * cellWidth + x * PITCH, MARGIN + row * cellHeight + y * PITCH, DOT, DOT);
        }
      }),
    ),
  );
}

function animate(now: number): void {
  const phase = state && Math.floor(now / state.blinkMs) % 2;
  if (state && phase !== drawnPhase) drawGlass(state, (drawnPhase = phase!));
  requestAnimationFrame(animate);
}

/** A log that was at its end follows the new lines; one that was scrolled back stays. */
function showLines(id: string, lines: string[]): void {
  const target = element(id);
  const atEnd = target.scrollTop + target.clientHeight >= target.scrollHeight - 4;
  const text = lines.join("\n");
  if (target.textContent !== text) target.textContent = text;
  if (atEnd) target.scrollTop = target.scrollHeight;
}

function showError(message?: string): void {
  Object.assign(element("error"), { textContent: message ?? "", hidden: !message });
}

function show(next: PageState): void {
  [state, drawnPhase] = [next, undefined];
  document.title = element("title").textContent = next.title;
  showError(next.error);
  for (const id of ["rows", "output", "instructions", "ddram", "cgram"] as const) showLines(id, next[id]);
  showLines("violations", next.violations.length ? next.violations : ["None."]);
}

const events = new EventSource("events");
events.onmessage = ({ data }: MessageEvent<string>) => show(JSON.parse(data) as PageState);
events.onerror = () => showError("The simulator has stopped.");

element("console").addEventListener("submit", (event) => {
  event.preventDefault();
  historyAt = history.push(line.value);
  fetch("line", { method: "POST", body: line.value }).catch(() => showError("The simulator has stopped."));
  line.value = "";
});

line.addEventListener("keydown", ({ key }) => {
  if (key !== "ArrowUp" && key !== "ArrowDown") return;
  historyAt = Math.min(Math.max(historyAt + (key === "ArrowUp" ? -1 : 1), 0), history.length);
  line.value = history[historyAt] ?? "";
});

requestAnimationFrame(animate);
