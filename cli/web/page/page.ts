// The live page.
import { showControls } from "./controls.js";
import { clockFace, element, setLog, setNotice, setText } from "./dom.js";
import { showGlass } from "./glass.js";
import { listenToKeyboard } from "./keyboard.js";
import { clearRefusals, showSerial } from "./lines.js";
import { OFFLINE, act, listen } from "./link.js";
import { showUsage } from "./usage.js";
import type { PageState } from "../state";

const STATUS = { running: "Running", paused: "Paused", stopped: "Stopped", stuck: "Not answering" };

const holdLog = element<HTMLInputElement>("hold");
let state: PageState | undefined;

function showStatus(kind: string, text: string, error?: string, warning?: string): void {
  if (document.body.className === "offline" && kind !== "offline") clearRefusals();
  document.body.className = kind;
  element<HTMLButtonElement>("pause").disabled = kind !== "running" && kind !== "paused";
  setText(element("status"), text);
  element("error").classList.toggle("warning", !error);
  setNotice(element("error"), error ?? warning);
}

function showViolations({ violations, violationCount: count, disturbance }: PageState): void {
  element("verdict").classList.toggle("broken", count > 0);
  setText(element("verdict"), `${count || "No"} violation${count === 1 ? "" : "s"} of the datasheet`);
  setNotice(element("violations"), violations.join("\n"));
  setNotice(element("disturbance"), disturbance);
}

function showWiring({ table, svg }: PageState["wiring"]): void {
  const picture = element<HTMLImageElement>("picture");
  const source = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  if (picture.src !== source) picture.src = source;
  setText(element("wires"), table);
}

function show(next: PageState): void {
  const { title, status, seconds, error, warning } = (state = next);
  const time = clockFace(seconds);
  setText(element("title"), (document.title = title));
  setText(element("pause"), status === "paused" ? "Resume" : "Pause");
  showStatus(status, STATUS[status] + (status === "running" || status === "paused" ? ` ${time}` : ""), error, warning);
  showGlass(next);
  showViolations(next);
  showControls(next.controls);
  showSerial(next.serial);
  showUsage(next.usage, seconds);
  setNotice(element("letters"), next.missingLetters);
  showWiring(next.wiring);
  setText(element("ddram"), next.ddram.join("\n"));
  setLog(element("output"), next.output.join("\n"));
  if (!holdLog.checked) setLog(element("instructions"), next.instructions.join("\n"));
}

element("pause").addEventListener("click", () => void act({ type: "pause", paused: state?.status !== "paused" }));
for (const type of ["powerCycle", "strayPulse", "brownOut"] as const)
  element(type).addEventListener("click", () => void act({ type }));
holdLog.addEventListener("change", () => state && show(state));
listenToKeyboard(() => state?.controls);
listen(show, () => showStatus("offline", "Offline", OFFLINE));
