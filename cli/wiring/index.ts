import { wiringPicture } from "./picture";
import { planFor } from "./plan";
import { wiringTable } from "./table";
import type { Setup } from "../../config/setup";

/** Every wire that a setup implies, as plain text and as a picture. Both end with the same notes. */
export function wiringOf(setup: Setup): { table: string; svg: string } {
  const plan = planFor(setup);
  return { table: wiringTable(plan), svg: wiringPicture(plan) };
}
