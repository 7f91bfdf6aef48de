import { patternDriver } from "../../build/console";
import { openCode } from "../../build/open-code";
import { BOARDS } from "../../config/boards";
import { addressText } from "../../config/hex";
import { partsAt } from "../../config/i2c-parts";
import { findPanel } from "../../config/panels";
import { ratingWarnings } from "../../config/ratings";
import { levelWarnings, pinWarnings } from "../../config/warnings";
import { configText } from "../config-text";
import { examineController, ownAddress } from "../doctor/controllers";
import { examineI2c } from "../doctor/i2c";
import { examineLadder, withLadder } from "../doctor/ladder";
import { examineLights } from "../doctor/lights";
import { examineParallel } from "../doctor/parallel";
import { supplyFindings } from "../doctor/supplies";
import { checkBoard, identify } from "../link/check-board";
import { withBoard } from "../link/connect";
import { lend, loadTool, takeBack } from "../link/lend";
import { setupFrom } from "../project";
import type { I2cSetup, Setup } from "../../config/setup";
import type { Finding } from "../doctor/finding";
import type { PortFlags } from "../link/connect";
import type { Link } from "../link/link";
import type { SetupFlags } from "../project";

interface Diagnosis {
  findings: Finding[];
  /** The setup that fits what was found, if one does. */
  working?: Setup;
}

/** The setup for a display at one of these addresses: the configured one if it is among them. */
function overI2c(setup: Setup, wiring: I2cSetup, addresses: number[]): Setup {
  const address = addresses.find((each) => each === (wiring.address ?? ownAddress(setup))) ?? addresses[0];
  const misnamed = findPanel(setup.options).nativeI2c && !partsAt(address).some(({ driver }) => driver === "native");
  return {
    ...setup,
    options: misnamed ? { ...setup.options, panel: "16x2", controller: undefined } : setup.options,
    wiring: { ...wiring, address },
  };
}

async function diagnose(link: Link, setup: Setup): Promise<Diagnosis> {
  const { wiring } = setup;
  const i2c = wiring.bus === "i2c" ? wiring : BOARDS[setup.board].defaults.i2c;
  const scannable = await link.ask<boolean>(`global.${i2c.scl}!==undefined&&global.${i2c.sda}!==undefined`);
  const { findings, addresses, answered } = scannable
    ? await examineI2c(link, i2c, i2c === wiring)
    : { findings: [], addresses: [], answered: [] };
  const { working, findings: doubts }: Diagnosis = addresses.length
    ? examineController(setup, overI2c(setup, i2c, addresses), answered!)
    : { findings: [] };
  findings.push(...doubts);
  if (working) {
    const expected = wiring.bus === "i2c" ? (wiring.address ?? ownAddress(setup)) : undefined;
    if (wiring.bus !== "i2c")
      findings.push({
        level: "warning",
        text: `the config says ${wiring.bus}, but a display answers on I2C; the config below is for that one`,
      });
    if (expected !== undefined && !addresses.includes(expected))
      findings.push({
        level: "problem",
        text: `nothing answers at the configured ${addressText(expected)}; use the config below`,
      });
    const lights = examineLights(working, answered!);
    return { findings: [...findings, ...lights.findings], working: lights.working };
  }
  if (wiring.bus === "i2c") return { findings };
  if (wiring.bus === "spi")
    return {
      findings: [...findings, { level: "warning", text: "nothing can be read over SPI, so judge by the test pattern" }],
      working: setup,
    };
  const parallel = await examineParallel(link, wiring);
  return {
    findings: [...findings, ...parallel.findings],
    working: parallel.wiring && { ...setup, wiring: parallel.wiring },
  };
}

async function showPattern(link: Link, setup: Setup): Promise<void> {
  const { cols, rows, variant } = findPanel(setup.options);
  const pattern = ["0123456789", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "U*"]
    .slice(0, rows)
    .map((text) => text.repeat(20).slice(0, cols));
  const once = { ...setup, options: { ...setup.options, heal: undefined } };
  const driver = patternDriver(once, (await identify(link)).version);
  await link.ask("delete global.tool");
  await lend(link, driver);
  try {
    await link.ask(`${openCode(once, driver.name)}.show(${JSON.stringify(pattern)})`);
  } finally {
    await takeBack(link, driver.name);
  }
  console.log(`\nThe display should now show this test pattern:\n${pattern.map((row) => `  ${row}`).join("\n")}`);
  console.log(
    variant?.contrast
      ? "If it is blank or all boxes, check vdd and the controller, and try lcd.contrast() in charlcd repl."
      : "If it is blank or all boxes, turn the contrast (V0). If it is garbled, check the data lines, or try another backpack map.",
  );
}

export async function doctor(flags: SetupFlags & PortFlags & { ladder?: string | true }): Promise<number> {
  const configured = withLadder(setupFrom(flags), flags.ladder);
  return withBoard(configured, flags, async (link) => {
    const setup = await checkBoard(link, configured);
    await link.restart("reset");
    console.log(
      `${await link.ask<string>('process.env.BOARD+", Espruino "+process.version')}. Its program is stopped until the next power-up.\n`,
    );
    await loadTool(link, "doctor");
    const { findings, working } = await diagnose(link, setup);
    const ladder = await examineLadder(link, setup, flags.ladder !== undefined);
    findings.push(...ladder.findings);
    const advised = { ...(working ?? setup), input: ladder.input };
    const levels = levelWarnings(advised);
    findings.push(
      ...[...pinWarnings(advised), ...levels, ...ratingWarnings(advised)].map((text): Finding => ({
        level: "warning",
        text,
      })),
    );
    if (!levels.length)
      findings.push({ level: "ok", text: "logic levels: nothing in the datasheet speaks against this wiring" });
    findings.push(...supplyFindings(advised));
    for (const { level, text } of findings) console.log(`${level.padEnd(8)} ${text}`);

    if (working) await showPattern(link, working);
    console.log(
      `\n${working ? "For" : "Once the wiring is mended, for"} espruino.config.js:\n\n${configText(advised)}`,
    );
    return findings.some(({ level }) => level === "problem") ? 1 : 0;
  });
}
