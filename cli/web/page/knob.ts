// The rotary encoder: dragged round, scrolled or clicked. Its middle is its button.
import { element } from "./dom.js";
import { act } from "./link.js";
import { makeSwitch } from "./switches.js";

/** Twenty detents to a revolution. */
const DETENT_DEGREES = 18;
/** In pixels: about one notch of a mouse wheel, or a short stroke on a touchpad. */
const WHEEL_DETENT = 40;
/** In pixels. Nearer to the middle than this, the smallest slip would be a wide angle. */
const MIDDLE = 22;

const knob = element("knob");
let position = 0;
/** The angle of the last detent of a drag. */
let grabbedAt: number | undefined;
let scrolled = 0;

export function turn(detents: number): void {
  if (!detents) return;
  element("dial").style.rotate = `${(position += detents) * DETENT_DEGREES}deg`;
  void act({ type: "turn", detents });
}

function angleOf({ clientX, clientY }: PointerEvent): number | undefined {
  const { x, y, width, height } = knob.getBoundingClientRect();
  const [right, down] = [clientX - x - width / 2, clientY - y - height / 2];
  return Math.hypot(right, down) < MIDDLE ? undefined : (Math.atan2(down, right) * 180) / Math.PI;
}

knob.addEventListener("pointerdown", (event) => {
  if (event.button !== 0 || event.target === element("push")) return;
  knob.setPointerCapture(event.pointerId);
  grabbedAt = angleOf(event);
});
knob.addEventListener("pointermove", (event) => {
  if (!knob.hasPointerCapture(event.pointerId)) return;
  const angle = angleOf(event);
  if (angle === undefined || grabbedAt === undefined) return void (grabbedAt = angle);
  const moved = angle - grabbedAt;
  const detents = Math.round((moved - 360 * Math.round(moved / 360)) / DETENT_DEGREES);
  grabbedAt += detents * DETENT_DEGREES;
  turn(detents);
});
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
