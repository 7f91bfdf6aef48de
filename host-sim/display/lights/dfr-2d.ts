import { fullFrom } from "./light-chip";
import type { Rgb } from "../display";
import type { LightModel } from "./light-chip";

/** All that is known of it: registers 1 to 3 are red, green and blue. It is taken to start dark. */
export class Dfr2d implements LightModel {
  readonly whenLit: LightModel["whenLit"] = fullFrom(1);
  private readonly registers = new Uint8Array(256);

  get light(): Rgb {
    return [1, 2, 3].map((register) => this.registers[register] / 255) as Rgb;
  }

  write(register: number, value: number): boolean {
    this.registers[register] = value;
    return true;
  }
}
