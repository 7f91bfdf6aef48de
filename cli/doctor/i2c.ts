// What is on an I2C bus.
import { hex } from "../../host-sim/display/describe";
import type { Finding } from "./finding";
import type { I2cSetup } from "../../config/setup";
import type { Pulled } from "../../firmware/tool-results";
import type { Link } from "../link/link";

const SCAN_LIMIT_MS = 30_000;

export function canBeRw1063(address: number): boolean {
  return address >= 0x3c && address <= 0x3f;
}

function canBeBackpack(address: number): boolean {
  return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

function identify(address: number): string {
  if (canBeRw1063(address))
    return 'a PCF8574A backpack, or an RW1063 on its own I2C bus (panel "RW1063-16x2"); a backpack is a separate board with a 16-pin chip';
  return canBeBackpack(address) ? `a PCF8574${address > 0x27 ? "A" : ""} backpack` : "not a character display";
}

/** A bus that is not `expected` is left alone unless it has pull-ups, and finding nothing there is no fault. */
export async function examineI2c(
  link: Link,
  { scl, sda }: I2cSetup,
  expected: boolean,
): Promise<{ findings: Finding[]; addresses: number[] }> {
  const bus = `I2C on SCL ${scl}, SDA ${sda}`;
  const levels = await link.ask<Pulled>(`tool.pulled([${scl},${sda}])`);
  const linesWhere = (test: (up: number, down: number) => boolean): string =>
    ["SCL", "SDA"].filter((_, line) => test(...levels[line])).join(" and ");
  const [held, floating] = [linesWhere((up) => !up), linesWhere((_, down) => !down)];
  if (!expected && floating)
    return { findings: [{ level: "ok", text: `${bus}: no pull-ups, so no bus there` }], addresses: [] };
  if (held)
    return {
      findings: [{ level: "problem", text: `${bus}: ${held} held low; look for a short, or a display with no power` }],
      addresses: [],
    };

  const addresses = await link.ask<number[]>(`tool.scan(${scl},${sda})`, SCAN_LIMIT_MS);
  const findings = addresses.map((address): Finding => ({
    level: "ok",
    text: `${bus}: 0x${hex(address)} is ${identify(address)}`,
  }));
  if (floating)
    findings.push({ level: "warning", text: `${bus}: no pull-up on ${floating}; add 4.7 kΩ to the supply` });
  if (!addresses.some(canBeBackpack)) {
    findings.push({
      level: expected ? "problem" : "ok",
      text: `${bus}: no display answers${expected ? "; check its power, and whether SDA and SCL are swapped" : ""}`,
    });
  }
  return { findings, addresses: addresses.filter(canBeBackpack) };
}
