// Flags that several commands have, and the reading of flag values.
import { InvalidArgumentError } from "commander";
import { BOARDS } from "../config/boards";
import { CONTROLLERS } from "../config/controllers";
import { OLDEST_VERSION, versionName, versionNumber } from "../config/firmware-version";
import { periodOf } from "./capture/units";
import { DEFAULT_BAUD } from "./link/connect";
import type { Command } from "commander";

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 60e3, min: 60e3, h: 3600e3, d: 86400e3 };

export function duration(text: string): number {
  const match = /^(\d+\.?\d*|\.\d+) ?(ms|s|m|min|h|d)?$/.exec(text);
  if (!match || (!match[2] && Number(match[1]) > 0))
    throw new InvalidArgumentError("Give a time with its unit, such as 500ms, 2s, 30m or 1h.");
  return Number(match[1]) * MILLISECONDS[match[2] ?? "s"];
}

export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!(Number(text) >= min && Number(text) <= max))
      throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
    return Number(text);
  };
}

export function firmwareVersion(text: string): number {
  const version = versionNumber(text) ?? 0;
  if (version < OLDEST_VERSION)
    throw new InvalidArgumentError(
      `Give a version such as 2v19. The modules need ${versionName(OLDEST_VERSION)} or later.`,
    );
  return version;
}

export function samplePeriod(text: string): number {
  const period = periodOf(text);
  if (!period) throw new InvalidArgumentError("Give a rate such as 500kHz or 24MHz.");
  return period;
}

export function withDisplayFlags(command: Command): Command {
  return command
    .option("--panel <name>", 'a name or a size; see "charlcd panels"')
    .option("--controller <name>", `with a size as the panel: ${CONTROLLERS.map(({ name }) => name).join(", ")}`)
    .option("--rom <name>", "A00, A02, western, cyrillic or kana")
    .option("--board <name>", Object.keys(BOARDS).join(", "));
}

export function withPortFlags(command: Command): Command {
  return withDisplayFlags(command)
    .option("--port <port>", "a device path, or tcp://host:port")
    .option("--baud <rate>", `the serial port's speed (default: ${DEFAULT_BAUD})`, numberFrom(300, 4e6));
}

export function withReportFlags(command: Command): Command {
  return withDisplayFlags(command)
    .option("--json", "print one JSON object and nothing else")
    .option("--png <file>", "draw the glass dot by dot");
}
