import { Dfr2d } from "./dfr-2d";
import { LightChip } from "./light-chip";
import { Pca9633 } from "./pca9633";
import { Sgm31323 } from "./sgm31323";
import { Sn3193 } from "./sn3193";
import type { LightModel } from "./light-chip";
import type { FittedChip } from "../../../config/lights";
import type { BacklightChip } from "../../../firmware/api";
import type { Display } from "../display";

const MODELS: Record<BacklightChip, new () => LightModel> = {
  PCA9633: Pca9633,
  SGM31323: Sgm31323,
  SN3193: Sn3193,
  "0x2D": Dfr2d,
};

/** From now on this chip gives the display its light. */
export function fitLightChip(display: Display, part: FittedChip): LightChip {
  return new LightChip(display, part, () => new MODELS[part.name]());
}
