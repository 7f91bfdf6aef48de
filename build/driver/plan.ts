// Works out from the source what each module holds, exports and loads.
import { BuildError, shortPath } from "../errors";
import { CORE } from "./manifest";
import { callsTo, exportedNames, importsOf } from "./syntax";
import type { ModuleEntry } from "./manifest";
import type { Sources } from "./sources";
import type ts from "typescript";

export interface ModulePlan extends ModuleEntry {
  /** Its own files, and those that are copied into it. */
  contents: Set<string>;
  /** The file that each exported name comes from. */
  exports: Map<string, string>;
  /** The modules that it can load. */
  uses: Set<string>;
}

export const ownerOf = (plans: ModulePlan[], file: string): ModulePlan | undefined =>
  plans.find(({ files }) => files.includes(file));

/** The modules that a call of `loadPart` or `partNames` chooses among. */
export function partsFor(plans: ModulePlan[], call: ts.CallExpression): ModulePlan[] {
  return plans.filter(({ part }) => part === (call.arguments[0] as ts.StringLiteral).text);
}

function addExport(plan: ModulePlan, name: string, file: string): void {
  if ((plan.exports.get(name) ?? file) !== file) throw new BuildError(`${plan.name} would export ${name} twice`);
  plan.exports.set(name, file);
}

function sourceOf(plan: ModulePlan, file: string, sources: Sources): ts.SourceFile {
  const source = sources.get(file);
  if (!source) throw new BuildError(`${plan.name}: there is no ${shortPath(file)}`);
  return source;
}

function follow(plan: ModulePlan, plans: ModulePlan[], sources: Sources): void {
  // The set grows as it is walked.
  for (const file of plan.contents) {
    const source = sourceOf(plan, file, sources);
    for (const imported of importsOf(source)) {
      const owner = ownerOf(plans, imported.file) ?? plan;
      if (owner === plan) plan.contents.add(imported.file);
      else for (const name of imported.names.values()) addExport(owner, name, imported.file);
      if (owner !== plan) plan.uses.add(owner.name);
    }
    for (const call of callsTo(source, "loadPart")) for (const part of partsFor(plans, call)) plan.uses.add(part.name);
  }
  if (plan.uses.size && plan.name !== CORE) plan.uses.add(CORE);
}

function refuseCycles(plans: ModulePlan[]): void {
  const visit = (name: string, trail: string[]): void => {
    if (trail.includes(name)) throw new BuildError(`modules load each other: ${[...trail, name].join(" → ")}`);
    for (const used of plans.find((plan) => plan.name === name)!.uses) visit(used, [...trail, name]);
  };
  for (const { name } of plans) visit(name, []);
}

export function planModules(manifest: ModuleEntry[], sources: Sources): ModulePlan[] {
  const plans: ModulePlan[] = manifest.map((entry) => ({
    ...entry,
    contents: new Set(entry.files),
    exports: new Map(),
    uses: new Set(entry.needs),
  }));
  // First, so that `load` is the core's first export.
  for (const plan of plans) {
    const isAlwaysExported = (name: string): boolean =>
      plan.name === CORE ? name === "load" : !!(plan.public || plan.part);
    for (const file of plan.files)
      for (const name of exportedNames(sourceOf(plan, file, sources)).filter(isAlwaysExported))
        addExport(plan, name, file);
  }
  for (const plan of plans) follow(plan, plans, sources);
  refuseCycles(plans);
  return plans;
}

/** The first module, and those that it can load whatever the setup. */
export function alwaysStored(plans: ModulePlan[]): ModulePlan[] {
  const reached = new Set([plans[0]]);
  for (const { uses } of reached) for (const plan of plans) if (uses.has(plan.name) && !plan.when) reached.add(plan);
  return [...reached];
}
