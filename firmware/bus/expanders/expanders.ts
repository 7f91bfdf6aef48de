import { optional } from "../../support/optional";
import { mcp23008Bus } from "./mcp23008";
import { plateBus } from "./mcp23017-plate";
import type { Plan } from "../../data/plan";
import type { Bus } from "../bus";
import type { Link } from "../i2c-link";

type Expander = (link: Link, ports: NonNullable<Plan["ports"]>[number], timing: Plan["timing"]) => Bus;

/** The chips that have registers. A PCF8574 or a 74HC595 just puts each byte on its pins. */
export const expanders = optional<Record<string, Expander>>("part", {
  mcp23008: mcp23008Bus,
  "mcp23017-plate": plateBus,
});
