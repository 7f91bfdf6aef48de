// Finds the property names that only the firmware's own modules use. They are shortened alike in all of them:
// Espruino reads the source as it runs, so a long name costs time as well as Storage.
import fs from "node:fs";
import ts from "typescript";
import { BUILT_INS } from "../espruino-globals";
import { descendants, memberNames, parse } from "./syntax";
import type { ModulePlan } from "./plan";
import type { Sources } from "./sources";

/** These files declare what programs and Espruino see. */
const OUTWARD = /[\\/](api|api[\\/].*|espruino\.d|tool-results)\.ts$/;

function declaredNames(source: ts.SourceFile): string[] {
  const others = [...descendants(source, ts.isFunctionDeclaration), ...descendants(source, ts.isVariableDeclaration)];
  return [...memberNames(source), ...others.map(({ name }) => name!.getText())];
}

function espruinoNames(): string[] {
  const types = require.resolve("@types/espruino/index.d.ts");
  const { members, libraries } = BUILT_INS.some;
  const measured = [...members.values(), ...libraries.values()].flatMap((names) => [...names]);
  return [...measured, ...memberNames(parse(types, fs.readFileSync(types, "utf8")))];
}

export function internalNames(plans: ModulePlan[], sources: Sources): string[] {
  const outward = [...sources.values()].filter(({ fileName }) => OUTWARD.test(fileName));
  const kept = new Set([
    ...outward.flatMap(declaredNames),
    ...plans.flatMap((plan) => (plan.public ? [...plan.exports.keys()] : [])),
    ...espruinoNames(),
    "__proto__",
  ]);
  const declared = [
    ...[...sources.values()].flatMap(memberNames),
    ...plans.flatMap((plan) => (plan.part ? [...plan.exports.keys()] : [])),
  ];
  return [...new Set(declared)].filter((name) => !kept.has(name));
}
