// Holds a switch closed for as long as a finger, the mouse or a key is on it.
import { act } from "./link.js";

/** What is holding each switch. */
const holders = new Map<string, Set<string>>();

export function hold(name: string, holder: string, held: boolean): void {
  const on = holders.get(name) ?? new Set();
  const wasHeld = on.size > 0;
  holders.set(name, on);
  on[held ? "add" : "delete"](holder);
  if (on.size > 0 !== wasHeld) void act({ type: "hold", name, held: !wasHeld });
}

/** Takes one holder off whatever it holds. */
function release(holder: string): void {
  for (const name of holders.keys()) hold(name, holder, false);
}

export function makeSwitch(button: HTMLElement, name: string): HTMLElement {
  button.addEventListener("pointerdown", ({ pointerId, button: which }) => {
    if (which !== 0) return;
    button.setPointerCapture(pointerId);
    hold(name, `pointer ${pointerId}`, true);
  });
  button.addEventListener("lostpointercapture", ({ pointerId }) => release(`pointer ${pointerId}`));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  button.dataset.switch = name;
  return button;
}

addEventListener("keyup", ({ code }) => release(`key ${code}`));
// A key that comes up in another window is never heard of.
addEventListener("blur", () => {
  for (const on of holders.values()) for (const holder of on) if (holder.startsWith("key")) release(holder);
});
