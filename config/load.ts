import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { buildSync } from "esbuild";
import { InputError } from "./errors";
import { readSource } from "./source-file";
import { resolveSetup } from "./validate";
import type { Config, Setup } from "./setup";
import type { BuildFailure } from "esbuild";

export const CONFIG_NAMES = ["espruino.config.js", "espruino.config.cjs", "espruino.config.mjs"];
const EVALUATION_LIMIT_MS = 5000;

/** Bundled first, so that either kind of module works whatever the nearest package.json says. */
function evaluate(file: string): unknown {
  const stdin = { contents: readSource(file), sourcefile: path.basename(file), resolveDir: path.dirname(file) };
  const code = buildSync({
    stdin,
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    packages: "external",
    logLevel: "silent",
  }).outputFiles[0].text;
  const module = { exports: {} as { __esModule?: boolean; default?: unknown } | null };
  const globals = {
    module,
    exports: module.exports,
    require: createRequire(file),
    process,
    console,
    __dirname: path.dirname(file),
  };
  vm.runInNewContext(code, globals, { timeout: EVALUATION_LIMIT_MS });
  const { exports } = module;
  return exports?.__esModule ? ("default" in exports ? exports.default : { ...exports }) : exports;
}

/** Why `file` could not be run. A syntax error may be in a file that it imports. */
export function describeFailure(error: unknown, file: string): string {
  const syntax = (error as Partial<BuildFailure> | undefined)?.errors?.[0];
  if (syntax) {
    const culprit = path.basename(syntax.location?.file ?? file);
    return `line ${syntax.location?.line}${culprit === path.basename(file) ? "" : ` of ${culprit}`}: ${syntax.text}`;
  }
  const message = String((error as Error | undefined)?.message ?? error).split("\n")[0];
  return /^[A-H]\d+ is not defined/.test(message) ? `${message}; put pin names in quotes` : message;
}

/** A panel that is named brings its own controller. */
function unlessSize(panel: unknown): Config {
  return /^\d+x\d$/.test(String(panel)) ? {} : { controller: undefined };
}

/** Reads the folder's config, if it has one. Keys of `overrides` that are defined win over the file's. */
export function loadSetup(overrides: Config = {}, folder = process.cwd()): Setup {
  const name = CONFIG_NAMES.find((each) => fs.existsSync(path.join(folder, each)));
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  if (!name) return resolveSetup(given);
  // A mistake in a flag is not the file's. Whether three rows are one depends on the controller.
  if (given.panel && !/^\d+x3$/.test(String(given.panel))) resolveSetup({ panel: given.panel });
  try {
    const config = evaluate(path.join(folder, name));
    if (typeof config !== "object" || config === null || Array.isArray(config)) return resolveSetup(config);
    return resolveSetup({
      ...config,
      ...(given.panel ? { cols: undefined, rows: undefined, ...unlessSize(given.panel) } : {}),
      ...given,
    });
  } catch (error) {
    throw new InputError(`${name}: ${describeFailure(error, name)}`);
  }
}
