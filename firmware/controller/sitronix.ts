// Instruction table 1 of the ST7032 and ST7036, which make the glass's voltage themselves.
import type { Settings } from "../data/plan";
import type { Variant } from "./variant";

const TABLE_ONE = 0x01;
const POWER_AND_CONTRAST = 0x50;
const BOOSTER = 0x04;
const FOLLOWER_ON = 0x68;
const CONTRAST = 0x70;
const MOST_CONTRAST = 63;

/** The bias instruction, the follower's gain and the contrast that the makers give for a glass and a supply. */
export type Drive = [number, number, number];

/** The booster's bit shares an instruction with the contrast. At 5 V it must stay off. */
function contrastPair(settings: Settings, drive: Drive): number[] {
  const preset = settings.preset || drive[2];
  const above = 2 * settings.level - 1;
  const steps = Math.round(preset + above * (above > 0 ? MOST_CONTRAST - preset : preset));
  return [CONTRAST | (steps & 15), POWER_AND_CONTRAST | (settings.lowSupply ? BOOSTER : 0) | (steps >> 4)];
}

function inTableOne(settings: Settings, instructions: number[]): number[] {
  return [settings.functionSet! | TABLE_ONE].concat(instructions, settings.functionSet!);
}

/** The parts of a variant that the two chips share. */
export function sitronix(
  driveFor: (settings: Settings) => Drive,
  rest: Pick<Variant, "widths" | "ownAddresses" | "rowMap">,
): Variant {
  const shared: Omit<Variant, "widths"> = {
    busyTimes: [26.3, 1200],
    busKinds: ["i2c", "spi", "parallel"],
    romNames: ["kana"],
    needsSupply: true,
    settleTime: 0.2,
    ownSetup(settings) {
      const drive = driveFor(settings);
      return inTableOne(settings, [drive[0]].concat(contrastPair(settings, drive), FOLLOWER_ON | drive[1]));
    },
    ownContrast: (settings) => inTableOne(settings, contrastPair(settings, driveFor(settings))),
  };
  return Object.assign(shared, rest);
}
