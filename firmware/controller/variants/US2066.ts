// The OLED controller of Newhaven's slim character modules, also sold as the SSD1311.
import { AS_DATA } from "../variant";
import type { Settings } from "../../data/plan";
import type { Variant } from "../variant";

/** RE, in Function Set. */
const EXTENDED = 0x02;
/** Within the extended table. In the ordinary one they only set a CGRAM address. */
const ENTER_OLED_TABLE = 0x79;
const LEAVE_OLED_TABLE = 0x78;
const REGULATOR = 0x71;
const FOR_5_VOLTS = 0x5c;
const CHOOSE_ROM = 0x72;
const ROM_C_WITH_8_GLYPHS = 0x08;
const FIVE_DOTS_WIDE = 0x08;
const OVER_TWO_LINES = 0x01;
const UPRIGHT = 0x06;
const CONTRAST = 0x81;

/** Newhaven's values, each after its instruction: the clock, the segment pins, the GPIO pin, the phases and VCOMH. */
const PANEL_DRIVE = [0xd5, 0x70, 0xda, 0x10, 0xdc, 0x00, 0xd9, 0xf1, 0xdb, 0x40];

function contrastAfter(settings: Settings, extended: number[], oled: number[]): number[] {
  const contrast = [CONTRAST, Math.floor(settings.level * 0xff)];
  return [settings.functionSet! | EXTENDED].concat(
    extended,
    ENTER_OLED_TABLE,
    oled,
    contrast,
    LEAVE_OLED_TABLE,
    settings.functionSet!,
  );
}

export const US2066: Variant = {
  glows: true,
  busyTimes: [37, 1520],
  busKinds: ["i2c"],
  ownAddresses: [0x3c, 0x3d],
  widths: [20, 20, 20, 20],
  rowMap: [20, 0x20],
  romNames: ["kana"],
  clearsLength: true,
  oneLineIfOdd: true,
  settleTime: 0.1,
  ownSetup(settings) {
    const regulator = [REGULATOR, AS_DATA | (settings.lowSupply ? 0 : FOR_5_VOLTS)];
    const layout = [FIVE_DOTS_WIDE | (settings.height > 2 ? OVER_TWO_LINES : 0), UPRIGHT];
    const extended = regulator.concat(layout, CHOOSE_ROM, AS_DATA | ROM_C_WITH_8_GLYPHS);
    // It may have been left in the OLED table. A parameter that it was waiting for has come by now.
    return [LEAVE_OLED_TABLE].concat(contrastAfter(settings, extended, PANEL_DRIVE));
  },
  ownContrast: (settings) => contrastAfter(settings, [], []),
};
