// What is on an I2C bus.
import { addressText } from "../../config/hex";
import { partsAt } from "../../config/i2c-parts";
import { adviceFor, expectedAddress, mayDrive } from "./backpacks";
import { identify } from "./identify";
import type { Finding } from "./finding";
import type { I2cSetup } from "../../config/setup";
import type { Pulled } from "../../firmware/tool-results";
import type { Link } from "../link/link";

const SCAN_LIMIT_MS = 30_000;

/** A bus that is not `expected` is left alone unless it has pull-ups, and finding nothing there is no fault. */
export async function examineI2c(
  link: Link,
  wiring: I2cSetup,
  expected: boolean,
): Promise<{ findings: Finding[]; addresses: number[]; answered?: number[] }> {
  const { scl, sda } = wiring;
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
  const findings: Finding[] = [];
  const displays: number[] = [];
  const wanted = addresses.find((address) => address === expectedAddress(wiring));
  for (const address of addresses) {
    // The one that would get the test pattern.
    const chosen = wanted
      ? address === wanted
      : !displays.length && partsAt(address).some((part) => mayDrive(wiring, address, part));
    const { likely, text } = await identify(
      address,
      (count, first = []) => link.ask(`tool.listen(${scl},${sda},${address},${count},[${first.join()}])`),
      chosen,
    );
    const driven = likely.some((part) => mayDrive(wiring, address, part));
    if (driven) displays.push(address);
    const leftAlone = likely.length > 0 && !driven;
    findings.push({
      level: leftAlone ? "warning" : "ok",
      text: `${bus}: ${addressText(address)} is ${text}${leftAlone ? `. ${adviceFor(likely, addressText(address))}` : ""}`,
    });
  }
  if (floating)
    findings.push({ level: "warning", text: `${bus}: no pull-up on ${floating}; add 4.7 kΩ to the supply` });
  if (!displays.length) {
    findings.push({
      level: expected ? "problem" : "ok",
      text: `${bus}: no display answers${expected && !addresses.length ? "; check its power, and whether SDA and SCL are swapped" : ""}`,
    });
  }
  return { findings, addresses: displays, answered: addresses };
}
