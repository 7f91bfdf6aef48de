import { fullFrom } from "./light-chip";
import type { Rgb } from "../display";
import type { LightModel } from "./light-chip";

const [MODE1, MODE2, PWM0, GRPPWM, LEDOUT, ALLCALLADR] = [0x00, 0x01, 0x02, 0x06, 0x08, 0x0c];
const [SLEEP, ALLCALL] = [0x10, 0x01];
const [DMBLNK, INVRT] = [0x20, 0x10];
const AUTO_INCREMENT = 0x80;

/** It starts asleep, with every output off. Outputs 0 to 2 are blue, green and red. */
export class Pca9633 implements LightModel {
  readonly whenLit: LightModel["whenLit"] = [[MODE1, 0], [LEDOUT, 0xaa], ...fullFrom(PWM0)];
  private readonly registers = [0x11, 0x05, 0, 0, 0, 0, 0xff, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0];

  get alsoAt(): number | undefined {
    return this.registers[MODE1] & ALLCALL ? this.registers[ALLCALLADR] >> 1 : undefined;
  }

  get light(): Rgb {
    const invert = (level: number): number => (this.registers[MODE2] & INVRT ? 1 - level : level);
    return [2, 1, 0].map((output) => invert(this.level(output))) as Rgb;
  }

  write(pointer: number, value: number, index: number): boolean {
    const register = this.registerAt(pointer, index);
    if (register <= ALLCALLADR) this.registers[register] = value;
    return register <= ALLCALLADR;
  }

  read(pointer: number, index: number): number {
    return this.registers[this.registerAt(pointer, index)] ?? 0xff;
  }

  private registerAt(pointer: number, index: number): number {
    return pointer & AUTO_INCREMENT ? ((pointer & 0x0f) + index) % this.registers.length : pointer & 0x0f;
  }

  /** Without the oscillator there is no PWM. A blinking light is shown in its lit part. */
  private level(output: number): number {
    const { registers } = this;
    const state = (registers[LEDOUT] >> (2 * output)) & 3;
    if (state < 2) return state;
    const group = registers[MODE2] & DMBLNK ? Math.sign(registers[GRPPWM]) : registers[GRPPWM] / 255;
    return registers[MODE1] & SLEEP ? 0 : (registers[PWM0 + output] / 255) * (state === 3 ? group : 1);
  }
}
