// Turns an import from another module's file into a use of that module on the board.
import path from "node:path";
import { transformSync } from "esbuild";
import { withByteStrings } from "../byte-strings";
import { applyEdits } from "../edits";
import { CORE, shortName } from "./manifest";
import { ownerOf, partsFor } from "./plan";
import { callsTo, importsOf } from "./syntax";
import type { ModulePlan } from "./plan";
import type { Edit } from "../edits";
import type { Sources } from "./sources";
import type { Plugin } from "esbuild";
import type ts from "typescript";

/** Globals that stand for things until `joined` has put those in their place. */
export const PLACEHOLDER = /^(BUILD|__exports|__module_\w+)$/;
export const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The key of the core's `load`, which every module knows. */
const LOAD = "__key0";
/** The key of each module's build number, which `load` knows too. No export's key is a digit. */
const BUILD_KEY = 0;
const ENTRY = "entry.ts";
const OTHER_BUILD = "CharLCD: CharLCD-core is of another build; store all modules again";

const holderOf = (name: string): string => `__module_${name.replace(/\W/g, "_")}`;
const loading = (name: string): string => `${holderOf(CORE)}.${LOAD}(${JSON.stringify(shortName(name))})`;

/** An export that is asked for by no name at run time is numbered, and `withLetters` then gives each number a letter. */
function keyOf(plan: ModulePlan, name: string): string {
  return plan.public || plan.part ? name : `__key${[...plan.exports.keys()].indexOf(name)}`;
}

export const withLetters = (code: string): string => code.replace(/__key(\d+)/g, (_, index) => LETTERS[index]);

const memberOf = (plan: ModulePlan, name: string): string => `${holderOf(plan.name)}.${keyOf(plan, name)}`;

function linkedSource(source: ts.SourceFile, plan: ModulePlan, plans: ModulePlan[]): string {
  const replacing = (node: ts.Node, text: string, end = node.end): Edit => ({ start: node.getStart(), end, text });
  const foreign = importsOf(source).filter(({ file }) => !plan.contents.has(file));
  const edits = [
    ...foreign.map(({ statement }) => replacing(statement, "")),
    ...callsTo(source, "loadPart").map((call) => replacing(call, `${holderOf(CORE)}.${LOAD}(`, call.arguments[1].pos)),
    ...callsTo(source, "partNames").map((call) =>
      replacing(call, JSON.stringify(partsFor(plans, call).map(({ name }) => shortName(name)))),
    ),
  ];
  const members = foreign.flatMap(({ file, names }) =>
    [...names].map(([local, exported]) => [local, memberOf(ownerOf(plans, file)!, exported)]),
  );
  const code = withByteStrings(applyEdits(source.text, edits), "ts");
  return transformSync(code, { loader: "ts", define: Object.fromEntries(members) }).code;
}

function entrySource(plan: ModulePlan): string {
  const imports = [...plan.exports].map(([name, file]) => `import { ${name} } from ${JSON.stringify(file)};`);
  const members = [...plan.exports.keys()].map((name) => `${keyOf(plan, name)}: ${name}`);
  return `${imports.join("\n")}\n__exports = { ${members}, ${BUILD_KEY}: BUILD };`;
}

export const entryOf = ({ files }: ModulePlan): string => path.join(files[0], "..", ENTRY);

/** Gives the bundler a module's entry, and its files with the other modules' imports taken out. */
export function linking(plan: ModulePlan, plans: ModulePlan[], sources: Sources): Plugin {
  return {
    name: "linking",
    setup(build) {
      // Some of the files are not on the disk, and a bare name is one of Espruino's libraries.
      build.onResolve({ filter: /./ }, ({ path: target, resolveDir }) => {
        if (/^\w+$/.test(target)) return { external: true };
        const file = path.resolve(resolveDir, target);
        return { path: path.extname(file) ? file : `${file}.ts` };
      });
      build.onLoad({ filter: /./ }, ({ path: file }) => ({
        contents: file === entryOf(plan) ? entrySource(plan) : linkedSource(sources.get(file)!, plan, plans),
        loader: "js",
      }));
    },
  };
}

/** A module's bundled code with the loading of the modules that it uses, and its `build` number, put in. */
export function joined(code: string, plan: ModulePlan, build: number): string {
  const core = holderOf(CORE);
  const opening = [
    plan.uses.has(CORE) ? `var ${core} = require("${CORE}");` : "",
    // Every other module is checked by the `load` that fetches it.
    plan.public ? `if (${core}[${BUILD_KEY}] != BUILD) throw new Error("${OTHER_BUILD}");` : "",
    ...plan.needs.map((name) => `var ${holderOf(name)} = ${loading(name)};`),
  ];
  const lazy = [...plan.uses].filter((name) => name !== CORE && !plan.needs.includes(name));
  // No exported function uses `this`, so the bundler's care to leave it undefined is wasted.
  const body = code.replace(/\(0, (__module_[\w.]+)\)/g, "$1").replace(/\b__module_\w+/g, (holder) => {
    const name = lazy.find((each) => holderOf(each) === holder);
    return name ? loading(name) : holder;
  });
  return [...opening, plan.name === CORE ? body.replaceAll(core, "exports") : body]
    .join("\n")
    .replace(/\bBUILD\b/g, String(build))
    .replace("__exports", "exports");
}
