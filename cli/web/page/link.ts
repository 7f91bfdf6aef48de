// The page's line to the simulator.
import type { Action, PageState } from "../state";

export const OFFLINE = "The simulator has stopped. This page comes back when it is started again.";
const RETRY_MS = 500;

let latest: Promise<unknown> = Promise.resolve();

/** Actions arrive in the order that they were made. It gives the reason if one is refused. */
export function act(action: Action): Promise<string | undefined> {
  const [route, body] = action.type === "line" ? ["line", action.text] : ["action", JSON.stringify(action)];
  return (latest = latest
    .then(() => fetch(route, { method: "POST", body }))
    .then((response) => (response.ok ? undefined : response.text()))
    .catch(() => OFFLINE));
}

export function listen(onState: (state: PageState) => void, onOffline: () => void): void {
  const events = new EventSource("events");
  events.onmessage = ({ data }: MessageEvent<string>) => onState(JSON.parse(data) as PageState);
  // Not every browser goes on trying by itself.
  events.onerror = () => {
    events.close();
    onOffline();
    setTimeout(listen, RETRY_MS, onState, onOffline);
  };
}
