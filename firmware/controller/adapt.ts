// Makes a controller keep to a variant.
import { POWER_UP } from "../data/timing";
import { refuse } from "../support/checks";
import { change } from "./controller";
import * as I from "./instructions";
import { withRowMap } from "./row-map";
import { AS_DATA } from "./variant";
import { variants } from "./variants/variants";
import type { Controller } from "./chip";
import type { Plan, Settings } from "../data/plan";
import type { Variant } from "./variant";

/** Drivers leave this long after the first function set. */
const FIRST_FUNCTION_SET = 5e-3;
/** The HD44780 ignores these bits of Function Set and of a shift. Variants select their own tables with them. */
const SPARE_BITS = 0x03;

export interface AdaptedController extends Controller {
  variant: Variant;
  settings: Settings;
  /** It has not had its setup yet. */
  fresh: boolean;
}

type Methods = Required<Pick<Controller, "resynchronise" | "admit" | "setContrast">>;

/** In short waits, since an ESP32's scheduler stands still during each. */
function pause(chip: Controller, seconds?: number): void {
  for (let left = seconds || 0; left > 0; left -= POWER_UP) chip.bus.wait(Math.min(left, POWER_UP));
}

function sendOwn(chip: AdaptedController, listFor: Variant["ownSetup"]): void {
  const bus = chip.bus;
  chip.settings.functionSet = chip.functionSet;
  (listFor ? listFor(chip.settings) : []).forEach((byte) => {
    if (byte & AS_DATA) bus.transfer(0, E.toString(byte - AS_DATA));
    // `transfer` would leave out a parameter of 0, and take one from 80 (hex) on for an address.
    else if (bus.eightBit) bus.strobe(byte);
    else bus.transfer(byte);
  });
}

const methods: Methods & ThisType<AdaptedController> = {
  resynchronise(delay) {
    const bus = this.bus;
    const variant = this.variant;
    const functionSet = this.functionSet;
    const whole = bus.eightBit ? functionSet : functionSet | I.EIGHT_BIT;
    const steps = bus.eightBit ? [whole, whole, whole] : variant.intoStep || [whole, whole, whole, functionSet];
    const longest = Math.max(this.clearTime, FIRST_FUNCTION_SET);
    if (this.fresh || delay >= POWER_UP) pause(this, variant.startTime);
    bus.wait(this.clearTime);
    // The first can complete a Return Home, and the last can be one.
    steps.forEach((byte, index) => {
      bus.strobe(byte);
      bus.wait(index ? this.clearTime / (index == steps.length - 1 ? 1 : 8) : longest);
    });
    bus.transfer(functionSet);
    sendOwn(this, variant.ownSetup);
    if (this.fresh) pause(this, variant.settleTime);
    this.fresh = false;
  },

  admit(instruction) {
    const rowMap = this.settings.height > 2 && this.variant.rowMap;
    if (instruction >= I.SET_DDRAM_ADDRESS) {
      const address = instruction - I.SET_DDRAM_ADDRESS;
      if (!rowMap) return instruction;
      return (
        I.SET_DDRAM_ADDRESS + Math.floor(address / rowMap[1]) * rowMap[0] + Math.min(address % rowMap[1], rowMap[0])
      );
    }
    if (instruction < I.SHIFT || instruction >= I.SET_CGRAM_ADDRESS) return instruction;
    if (instruction < I.FUNCTION_SET) return instruction & ~SPARE_BITS;
    if (!this.variant.hasTallFont && (instruction & (I.TWO_LINES | I.TALL_FONT)) == I.TALL_FONT)
      refuse("font", "normal on this controller", "tall");
    if (!rowMap) return instruction & ~(this.variant.hasTallFont ? SPARE_BITS : SPARE_BITS | I.TALL_FONT);
    if ((instruction ^ this.functionSet) & I.TWO_LINES)
      refuse("lines", "left alone on this panel", instruction & I.TWO_LINES ? 2 : 1);
    return 0;
  },

  setContrast(level) {
    change(this, () => {
      this.settings.level = level;
      sendOwn(this, this.variant.ownContrast);
    });
  },
};

/** Comes before the chip's first instruction. */
export function adapt(chip: Controller, plan: Plan): void {
  const variant = variants[plan.controller!];
  const settings = plan.settings!;
  Object.assign(chip, { resynchronise: methods.resynchronise, admit: methods.admit, variant, settings, fresh: true });
  if (variant.ownContrast) chip.setContrast = methods.setContrast;
  if (variant.clearsLength) chip.functionSet &= ~I.EIGHT_BIT;
  if (variant.oneLineIfOdd && settings.height % 2) chip.functionSet &= ~I.TWO_LINES;
  if (settings.height > 2 && variant.rowMap) {
    chip.bus = chip.forwards = withRowMap(chip.bus, variant.rowMap[0], variant.rowMap[1], settings.height);
    chip.gap = 0;
  }
}
