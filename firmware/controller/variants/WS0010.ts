// Winstar's character OLED controller, also sold as the RS0010. It has no reset pin.
import type { Variant } from "../variant";

const TEXT_MODE_SUPPLY_ON = 0x17;

export const WS0010: Variant = {
  glows: true,
  busyTimes: [50, 6200],
  busKinds: ["parallel"],
  widths: [40, 40, 0, 20],
  // Font table 0, English and Japanese.
  romNames: ["kana", "A00"],
  hasTallFont: true,
  startTime: 0.5,
  settleTime: 0.01,
  // After five halves of 0 the next is a lower half. The 2 then makes a Return Home, or from 8-bit mode a function set.
  intoStep: [0, 0, 0, 0, 0, 0x20],
  ownSetup: () => [TEXT_MODE_SUPPLY_ON],
};
