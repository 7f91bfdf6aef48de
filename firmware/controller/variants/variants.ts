import { optional } from "../../support/optional";
import { AiP31068 } from "./AiP31068";
import { ST7032 } from "./ST7032";
import { ST7036 } from "./ST7036";
import { US2066 } from "./US2066";
import { WS0010 } from "./WS0010";
import type { Variant } from "../variant";

/** The controllers that are no plain HD44780. */
export const variants = optional<Record<string, Variant>>("part", { AiP31068, ST7032, ST7036, WS0010, US2066 });
