import { inspect } from "node:util";
import { addressText } from "../config/hex";
import type { Setup } from "../config/setup";

/** A setup as the text of an espruino.config.js. */
export function configText(
  { board, port, program, setupFile, options, wiring, input }: Setup,
  esModule = false,
): string {
  const source = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(source).join(", ")}]`
      : typeof value === "object"
        ? `{ ${members(value!).join(", ")} }`
        : typeof value === "string"
          ? JSON.stringify(value)
          : inspect(value);
  const members = (object: object): string[] =>
    Object.entries(object).flatMap(([key, value]) =>
      value === undefined ? [] : `${key}: ${/address$/i.test(key) ? addressText(value as number) : source(value)}`,
    );
  const lines = members({ board, port, program, setup: setupFile, ...options, wiring, input }).map(
    (member) => `  ${member},\n`,
  );
  return `${esModule ? "export default" : "module.exports ="} {\n${lines.join("")}};\n`;
}
