// The two places where one types: the console and the serial line.
import { create, element, listView, setLog, setNotice, setText } from "./dom.js";
import { act } from "./link.js";
import type { Action, SerialState } from "../state";

const ENDINGS: Record<string, string> = { lf: "\n", crlf: "\r\n", cr: "\r", none: "" };

const line = element<HTMLTextAreaElement>("line");
const port = element<HTMLSelectElement>("port");
const history: string[] = [];
let historyAt = 0;
/** What was being typed before the up arrow. */
let draft = "";
let ports: SerialState[] = [];
let portChosen = false;

/** Text that is refused goes back into its field, above the reason. */
function sendFrom(field: HTMLTextAreaElement | HTMLInputElement, actionFor: (text: string) => Action): void {
  field.form!.addEventListener("submit", async (event) => {
    event.preventDefault();
    const text = field.value;
    field.value = "";
    const refusal = await act(actionFor(text));
    setNotice(element(`${field.id}-refusal`), refusal);
    if (refusal) field.value ||= text;
  });
}

export function clearRefusals(): void {
  for (const notice of document.querySelectorAll<HTMLElement>(".refusal")) setNotice(notice);
}

sendFrom(line, (text) => {
  historyAt = history.push(text);
  draft = "";
  return { type: "line", text };
});
sendFrom(element<HTMLInputElement>("message"), (text) => ({
  type: "send",
  port: port.value,
  text: text + ENDINGS[element<HTMLSelectElement>("ending").value],
}));

line.addEventListener("keydown", (event) => {
  const { key, shiftKey, isComposing } = event;
  const isBeingEdited = line.value.includes("\n") && line.value !== history[historyAt];
  if (key === "Enter" && !shiftKey && !isComposing) line.form!.requestSubmit();
  else if ((key === "ArrowUp" || key === "ArrowDown") && !isBeingEdited) {
    if (historyAt === history.length) draft = line.value;
    historyAt = Math.min(Math.max(historyAt + (key === "ArrowUp" ? -1 : 1), 0), history.length);
    line.value = history[historyAt] ?? draft;
  } else return;
  event.preventDefault();
});

const showPorts = listView<SerialState>(
  port,
  (each) => each.port,
  (first) => {
    const option = create("option", { value: first.port });
    return [option, ({ port: name, baud }) => setText(option, baud ? `${name}, ${baud} baud` : name)];
  },
);

/** Until a port is chosen, it shows the first that the program has set up. */
export function showSerial(latest: SerialState[]): void {
  showPorts((ports = latest));
  element("serial").hidden = !ports.length;
  if (!portChosen) port.value = (ports.find(({ baud }) => baud) ?? ports[0])?.port ?? "";
  const { log = "", isOpen = true } = ports[port.selectedIndex] ?? {};
  const advice = `${port.value} is not set up, so the board hears nothing on it. Call ${port.value}.setup(9600) first.`;
  setLog(element("traffic"), log);
  setNotice(element("closed"), isOpen ? undefined : advice);
}

port.addEventListener("change", () => {
  portChosen = true;
  showSerial(ports);
});
