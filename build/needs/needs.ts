// What an image must have, for a config and the code that runs on it.
import { InputError, nearest } from "../../config/errors";
import { planOf } from "../../config/buses";
import { MAIN, exportsOf, isOurModule, library, optionalNames } from "../driver/library";
import { Source } from "../language/source";
import { connectionParts } from "./connections";
import { partsOf } from "../../firmware/plan/parts";
import { withImplied } from "./implied";
import { exportUses, keysSet, methodsUsed, textUsed } from "./uses";
import type { Pins } from "../../firmware/plan/parts";
import type { ExportUse } from "./uses";
import type { Setup } from "../../config/setup";
import type { Needs } from "../driver/select";

export const configuredParts = (setup: Setup): string[] => partsOf(planOf(setup), setup.wiring as Pins);

const everyExport = (module: string): ExportUse[] => exportsOf(module).map((name) => ({ module, name }));

/** The exports that an entry of `include` names: a whole module, or a function of one. */
function includedExports(entry: string): ExportUse[] {
  if (isOurModule(entry)) return everyExport(entry);
  const ours = Object.keys(library().modules).filter((module) => module.startsWith(MAIN));
  return ours.flatMap(everyExport).filter(({ name }) => name === entry);
}

/** An entry that is plain ASCII can only be a name. */
export function checkInclude({ include = [] }: Setup): void {
  const { modules } = library();
  const tables = (["method", "part", "key"] as const).flatMap(optionalNames);
  const names = [...tables, ...Object.keys(modules), ...Object.values(modules).flatMap(Object.keys)];
  const unknown = include.find((entry) => /^[\w -]*$/.test(entry) && !names.includes(entry));
  if (unknown !== undefined)
    throw new InputError(`include: "${unknown}" is no method, part or letter; ${nearest(unknown, names)}`);
}

/** `code` is ES5 that runs at power-up. `requires` names the modules that the bundler found it to require. */
export function needsOf(setup: Setup, code: string, requires: string[] = []): Needs {
  const { lean, include = [] } = setup;
  checkInclude(setup);
  const source = new Source(code);
  const seen = exportUses(source);
  const evaluates = !lean && source.all("Identifier").some((name) => source.globalName(name) === "eval");
  const unseen = requires.filter(
    (name) => isOurModule(name) && (evaluates || !seen.some((use) => use.module === name)),
  );
  const uses = [...seen, ...unseen.flatMap(everyExport), ...include.flatMap(includedExports)];

  const wanted: Needs["exports"] = {};
  for (const { module, name } of uses) wanted[module] = [...new Set([...(wanted[module] ?? []), name])].sort();
  const methods = lean ? [...methodsUsed(source), ...include] : undefined;
  const configured = configuredParts(setup);
  const parts = [
    ...(wanted[MAIN]?.includes("open") ? configured : []),
    ...connectionParts(
      source,
      uses.filter(({ module }) => module === MAIN),
      [...configured, ...withImplied(setup.options.panel)],
    ),
    ...include.flatMap(withImplied),
    ...(methods && !methods.includes("read") ? [] : ["backpack-reads"]),
  ];
  if (!lean) return { exports: wanted, parts };
  const letters = include.includes("font") ? undefined : textUsed(source) + include.join(" ").normalize("NFC");
  return { exports: wanted, parts, methods, keys: [...keysSet(source), ...include], letters };
}
