// The rotary encoder: dragged round, scrolled or clicked.
import { element } from "./dom.js";
import { act } from "./link.js";
import { makeSwitch } from "./switches.js";

/** Twenty detents to a revolution. */
const DETENT_DEGREES = 18;
/** In pixels: about one notch of a mouse wheel, or a short stroke on a touchpad. */
const WHEEL_DETENT = 40;

const knob = element("knob");
let position = 0;
let grabbedAt: number | undefined;
let scrolled = 0;

export function turn(detents: number): void {
  if (!detents) return;
  element("dial").style.rotate = `${(position += detents) * DETENT_DEGREES}deg`;
  void act({ type: "turn", detents });
}

function angleOf({ clientX, clientY }: PointerEvent): number {
  const { x, y, width, height } = knob.getBoundingClientRect();
  return (Math.atan2(clientY - y - height / 2, clientX - x - width / 2) * 180) / Math.PI;
}

knob.addEventListener("pointerdown", (event) => {
  knob.setPointerCapture(event.pointerId);
  grabbedAt = angleOf(event);
});
knob.addEventListener("pointermove", (event) => {
  if (grabbedAt === undefined) return;
  const moved = angleOf(event) - grabbedAt;
  const detents = Math.round((moved - 360 * Math.round(moved / 360)) / DETENT_DEGREES);
  grabbedAt += detents * DETENT_DEGREES;
  turn(detents);
});
knob.addEventListener("lostpointercapture", () => (grabbedAt = undefined));
knob.addEventListener("wheel", (event) => {
  event.preventDefault();
  scrolled += event.deltaY;
  if (Math.abs(scrolled) < WHEEL_DETENT) return;
  turn(Math.sign(scrolled));
  scrolled = 0;
});
element("anticlockwise").addEventListener("click", () => turn(-1));
element("clockwise").addEventListener("click", () => turn(1));
makeSwitch(element("push"), "knob");
