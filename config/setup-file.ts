// The file that `--setup` or the config key `setup` names. It runs under Node, not on the board.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { buildSync } from "esbuild";
import { InputError } from "./errors";
import { describeFailure } from "./load";
import { readSource } from "./source-file";

export interface SetupFile<Argument> {
  run(argument: Argument): Promise<void>;
  /** The file, and those that it imports. */
  inputs: string[];
}

function evaluate(file: string): { exported: unknown; inputs: string[] } {
  const folder = path.dirname(file);
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: readSource(file), sourcefile: path.basename(file), resolveDir: folder, loader: "ts" },
    absWorkingDir: folder,
    bundle: true,
    write: false,
    metafile: true,
    format: "cjs",
    platform: "node",
    packages: "external",
    define: { "import.meta.url": JSON.stringify(pathToFileURL(file).href) },
    logLevel: "silent",
  });
  const module = { exports: {} as { default?: unknown } | null };
  const scope = { module, exports: module.exports, require: createRequire(file), __dirname: folder, __filename: file };
  vm.compileFunction(outputFiles[0].text, Object.keys(scope), { filename: file })(...Object.values(scope));
  const inputs = Object.keys(metafile.inputs).map((input) => path.resolve(folder, input));
  return { exported: module.exports?.default ?? module.exports, inputs };
}

export function loadSetupFile<Argument>(name: string): SetupFile<Argument> {
  if (!fs.statSync(name, { throwIfNoEntry: false })?.isFile()) throw new InputError(`${name}: no such setup file`);
  const blame = (error: unknown): never => {
    throw new InputError(`${name}: ${describeFailure(error, name)}`, { cause: error });
  };
  try {
    const { exported, inputs } = evaluate(path.resolve(name));
    if (typeof exported !== "function")
      throw new Error("its default export must be a function, which is given the simulation");
    return { inputs, run: (argument) => (async () => void (await exported(argument)))().catch(blame) };
  } catch (error) {
    return blame(error);
  }
}
