// The board's own pins, as the backlight's switch or dimmer and as the source of V0.
import { refuse } from "../../support/checks";
import type { BacklightMode } from "../../api/light";

/** In Hz. Both pins use it, since they may share a timer. */
const FREQUENCY = 1000;
/** Its port's own, which five pins can share. At any other, a C3 can serve only one pin. */
const ESP32_FREQUENCY = 5000;
/** Above this part of 3.3 V on V0, a 5 V glass is blank. */
const FAINTEST_V0 = 0.4;

type Setter = (level: number) => void;

function modulate(pin: Pin, duty: number): void {
  // A pin whose mode has been fixed is not handed to a timer, nor taken back from one.
  pinMode(pin);
  // `soft` is for pins with no timer. An ESP32 has none such, and would use software for all.
  const soft = !process.env.BOARD.startsWith("ESP32");
  if (duty % 1) analogWrite(pin, duty, { freq: soft ? FREQUENCY : ESP32_FREQUENCY, soft });
  else digitalWrite(pin, duty);
}

/** The pin only ever holds a 0, so that no mode and no instant can drive it high. On an ESP32 any write drives it. */
function floatOrGround(pin: Pin, level: number): void {
  if (level || getPinMode(pin) != "opendrain") pinMode(pin, "input");
  if (level) return;
  digitalWrite(pin, 0);
  pinMode(pin, "opendrain");
}

export function lampOn(pin: Pin, mode?: BacklightMode): Setter {
  if (mode == null || mode == "active-high") return (level) => modulate(pin, level);
  if (mode == "active-low") return (level) => modulate(pin, 1 - level);
  if (mode != "open-drain") refuse("backlightMode", "active-high, active-low or open-drain", mode);
  return (level) => floatOrGround(pin, level);
}

/** The lower V0 is, the darker the dots. */
export function contrastOn(pin: Pin): Setter {
  return (level) => modulate(pin, FAINTEST_V0 * (1 - level));
}
