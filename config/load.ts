import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { buildSync } from "esbuild";
import { InputError } from "./errors";
import { lineOfKey } from "./key-lines";
import { readSource } from "./source-file";
import { resolveSetup } from "./validate";
import type { Config, Setup } from "./setup";
import type { BuildFailure } from "esbuild";

export const CONFIG_NAMES = ["espruino.config.js", "espruino.config.cjs", "espruino.config.mjs"];
const EVALUATION_LIMIT_MS = 5000;

/** An error that a config throws as it runs. */
function withLine(error: unknown, file: string, map: string): unknown {
  const [, line, column] = /config-bundle:(\d+):(\d+)/.exec(String((error as Error | undefined)?.stack)) ?? [];
  const place = line && originalPositionFor(new TraceMap(map), { line: Number(line), column: Number(column) - 1 });
  if (!place || !place.source) return error;
  return { errors: [{ text: describeFailure(error, file), location: { file: place.source, line: place.line } }] };
}

/** Bundled first, so that either kind of module works whatever the nearest package.json says. */
function evaluate(file: string): unknown {
  const [map, code] = buildSync({
    stdin: { contents: readSource(file), sourcefile: path.basename(file), resolveDir: path.dirname(file) },
    outfile: "config-bundle",
    sourcemap: "external",
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    packages: "external",
    logLevel: "silent",
  }).outputFiles.map(({ text }) => text);
  const module = { exports: {} as { __esModule?: boolean; default?: unknown } | null };
  const globals = {
    module,
    exports: module.exports,
    require: createRequire(file),
    process,
    console,
    __dirname: path.dirname(file),
  };
  try {
    vm.runInNewContext(code, globals, { filename: "config-bundle", timeout: EVALUATION_LIMIT_MS });
  } catch (error) {
    throw withLine(error, file, map);
  }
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
  return /^([A-H]\d+|NodeMCU) is not defined/.test(message) ? `${message}; put pin names in quotes` : message;
}

/** A panel that is named brings its own controller. */
function unlessSize(panel: unknown): Config {
  return /^\d+x\d$/.test(String(panel)) ? {} : { controller: undefined };
}

/**
 * Reads the folder's config, if it has one. Keys of `overrides` that are defined win over the file's.
 * What `check` throws is a mistake in the file too.
 */
export function loadSetup(overrides: Config = {}, folder = process.cwd(), check?: (setup: Setup) => void): Setup {
  const name = CONFIG_NAMES.find((each) => fs.existsSync(path.join(folder, each)));
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  if (!name) return resolveSetup(given);
  // A mistake in a flag is not the file's. Whether three rows are one depends on the controller.
  if (given.panel && !/^\d+x3$/.test(String(given.panel))) resolveSetup({ panel: given.panel });
  const file = path.join(folder, name);
  let config: unknown;
  try {
    config = evaluate(file);
  } catch (error) {
    throw new InputError(`${name}: ${describeFailure(error, name)}`);
  }
  try {
    if (typeof config !== "object" || config === null || Array.isArray(config)) return resolveSetup(config);
    const setup = resolveSetup({
      ...config,
      ...(given.panel ? { cols: undefined, rows: undefined, ...unlessSize(given.panel) } : {}),
      ...given,
    });
    check?.(setup);
    return setup;
  } catch (error) {
    // A message is about the first key that it names.
    const message = describeFailure(error, name);
    const code = readSource(file);
    const key = message.match(/[a-z][\w.[\]]*/gi)?.find((word) => word in given || lineOfKey(code, word));
    const line = key && !(key in given) && lineOfKey(code, key);
    throw new InputError(`${name}: ${line ? `line ${line}: ` : ""}${message}`);
  }
}
