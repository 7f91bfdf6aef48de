// The programs in examples/, as the files of a new project.
import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../build/paths";
import { InputError, nearest } from "../config/errors";
import { loadSetup } from "../config/load";
import type { Config, Setup } from "../config/setup";

const EXAMPLES = path.join(PACKAGE_ROOT, "examples");
export const PROGRAM = "main.ts";

/** For an example that is one file, and so has no test of its own. */
const PLAIN_TEST = `import assert from "node:assert/strict";
import { it } from "node:test";
import { simulateProgram } from "espruino-charlcd/sim";

it("shows something, within the display's timing", async () => {
  const { glass, advance, violations } = await simulateProgram("${PROGRAM}");
  advance(3000);
  assert.notEqual(glass.rows.join("").trim(), "");
  assert.deepEqual(violations, []);
});
`;
const TEST_FUNCTIONS = 'const { after, afterEach, before, beforeEach, describe, it } = require("node:test");\n';

/** A folder with a main.ts, or a single file. */
export interface Example {
  name: string;
  program: string;
  folder?: string;
}

export function listExamples(): Example[] {
  return fs.readdirSync(EXAMPLES).flatMap((entry): Example[] => {
    const place = path.join(EXAMPLES, entry);
    const program = path.join(place, PROGRAM);
    if (entry.endsWith(".ts")) return [{ name: path.basename(entry, ".ts"), program: place }];
    return fs.existsSync(program) ? [{ name: entry, program, folder: place }] : [];
  });
}

export function findExample(name: string): Example {
  const examples = listExamples();
  const names = examples.map((each) => each.name);
  if (names.includes(name)) return examples[names.indexOf(name)];
  throw new InputError(`there is no example "${name}", only ${names.join(", ")}; ${nearest(name, names)}`);
}

/** By its own config, or else the defaults. */
export function setupOf({ folder }: Example, overrides: Config = {}): Setup {
  return loadSetup({ ...overrides, program: PROGRAM }, folder ?? EXAMPLES);
}

/** Here mocha runs the tests. A new project has only `node --test`, which has no globals, and may be of ES modules. */
function forNodeTest(name: string, code: string): [string, string] {
  if (!name.endsWith(".test.js")) return [name, code];
  return [name.replace(/js$/, "cjs"), code.includes("node:test") ? code : TEST_FUNCTIONS + code];
}

/** Its program and tests, by their names in a project. The config is among them if it has one. */
export function filesOf({ program, folder }: Example): Record<string, string> {
  if (!folder) return { [PROGRAM]: fs.readFileSync(program, "utf8"), "test/main.test.mjs": PLAIN_TEST };
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => forNodeTest(name, fs.readFileSync(path.join(folder, name), "utf8"))),
  );
}
