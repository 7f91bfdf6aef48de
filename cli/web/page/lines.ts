// The two places where one types: the console and the serial line.
import { create, element, listView, setLog, setNotice, setText } from "./dom.js";
import { act } from "./link.js";
import type { Action, SerialState } from "../state";

const ENDINGS: Record<string, string> = { lf: "\n", crlf: "\r\n", cr: "\r", none: "" };

const line = element<HTMLTextAreaElement>("line");
const port = element<HTMLSelectElement>("port");
const history: string[] = [];
let historyAt = 0;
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

sendFrom(line, (text) => {
  historyAt = history.push(text);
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
    historyAt = Math.min(Math.max(historyAt + (key === "ArrowUp" ? -1 : 1), 0), history.length);
    line.value = history[historyAt] ?? "";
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
  setLog(element("traffic"), ports[port.selectedIndex]?.log ?? "");
}

port.addEventListener("change", () => {
  portChosen = true;
  showSerial(ports);
});
