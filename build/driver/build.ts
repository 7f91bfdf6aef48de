// Builds the board's modules from the manifest and the source.
import { crc32 } from "node:zlib";
import { transform } from "esbuild";
import { MODULE_MARK, PART_PREFIX } from "../built-modules";
import { FIRMWARE_CHECK } from "../firmware-check";
import { isMissingOnBoards, shrink } from "../modules";
import { lower, minify } from "../pipeline";
import { internalNames } from "./internal-names";
import { PLACEHOLDER, entryOf, joined, linking, withLetters } from "./linking";
import { readManifest } from "./manifest";
import { alwaysStored, planModules } from "./plan";
import { withSealedNames } from "./sealed-names";
import { readSources } from "./sources";
import type { ModulePlan } from "./plan";
import type { ModuleGraph } from "../built-modules";

/** Espruino caches whatever a module has exported when its loading ends, even by Ctrl-C. Nothing is not cached. */
const NOTHING_EXPORTED_YET = "exports=void 0;";
/** A build number always has four digits, so that no size depends on it. */
const FIRST_BUILD = 1000;
const BUILD_NUMBERS = 9000;

export interface Firmware {
  /** Each module's code, by its Storage name. */
  modules: Map<string, string>;
  graph: ModuleGraph;
}

export async function buildFirmware(folder: string): Promise<Firmware> {
  const manifest = readManifest(folder);
  const sources = readSources(folder, manifest);
  const plans = planModules(manifest, sources);
  const isMissing = (name: string): boolean => isMissingOnBoards(name) && !PLACEHOLDER.test(name);
  const bundles = await Promise.all(
    plans.map(async (plan) => {
      const plugins = [linking(plan, plans, sources)];
      return (await lower(entryOf(plan), { kind: "module", isMissing, plugins })).code;
    }),
  );

  // Minifying together gives the shortest property names to the most used. What every program stores chooses first.
  const mangleProps = new RegExp(`^(${internalNames(plans, sources).join("|")})$`);
  const together = (some: ModulePlan[]): string =>
    some.map((plan) => `!function(){${joined(bundles[plans.indexOf(plan)], plan, 0)}}();`).join("");
  const first = await transform(together(alwaysStored(plans)), { minify: true, mangleProps, mangleCache: {} });
  const all = await transform(together(plans), {
    minify: true,
    mangleProps,
    mangleCache: first.mangleCache,
  });
  const mangleCache = withSealedNames(all.mangleCache, sources);
  const build = FIRST_BUILD + (crc32(all.code + JSON.stringify(mangleCache)) % BUILD_NUMBERS);

  const modules = new Map<string, string>();
  for (const [index, plan] of plans.entries()) {
    // With a format given, the top-level names are shortened too.
    const options = { format: "cjs", mangleProps, mangleCache } as const;
    const minified = await minify(plan.name, shrink(joined(bundles[index], plan, build)), isMissingOnBoards, options);
    const mark = `${plan.name}-`.startsWith(PART_PREFIX) ? "" : MODULE_MARK;
    modules.set(plan.name, mark + NOTHING_EXPORTED_YET + (plan.public ? FIRMWARE_CHECK : "") + withLetters(minified));
  }
  const graph = plans.map((plan) => [plan.name, { public: plan.public, when: plan.when, uses: [...plan.uses] }]);
  return { modules, graph: Object.fromEntries(graph) };
}
