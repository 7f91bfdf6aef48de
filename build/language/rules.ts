// Which rules run, and in what order. A firmware module is written for Espruino as it is, so few apply to it.
import { escapeCharacter } from "../escapes";
import { builtIns, mayHavePatterns, splitCalls } from "./built-ins";
import { calls } from "./calls";
import { bundlerHelpers, compilerHelpers } from "./compiler-helpers";
import { errorKinds, expressions } from "./expressions";
import { finallyBlocks } from "./finally";
import { hoisting } from "./hoisting";
import { constantPowers, forOfLoops, modernMembers, refusals, templates, topLevelAwait } from "./modern";
import { names } from "./names";
import { conditions, keyLoops, literalsInTry } from "./objects";
import { patterns } from "./patterns";
import { slashes } from "./slashes";
import { standard } from "./standard";
import { doBodies, labels, switches } from "./statements";
import type { Context } from "./features";
import type { Rule } from "./rewrite";
import type { Source } from "./source";

export type Rules = (source: Source, context: Context) => Rule[];

const builtInRules = (source: Source, context: Context, hasPatterns: boolean): Rule[] => [
  ...standard(source, context, hasPatterns),
  builtIns(source, context, hasPatterns),
];

export const RULES: Record<"module" | "program", { beforeEs5: Rules; afterEs5: Rules }> = {
  module: {
    beforeEs5: (source) => [bundlerHelpers(source)],
    afterEs5: (source, context) => [compilerHelpers(source, context)],
  },
  program: {
    beforeEs5: (source, context) => [
      bundlerHelpers(source),
      refusals,
      constantPowers,
      topLevelAwait(source),
      finallyBlocks(source),
      forOfLoops(source, context),
      keyLoops(source, context),
      modernMembers(source),
      patterns(source),
      templates(source),
      ...splitCalls(source, builtInRules(source, context, mayHavePatterns(source))),
    ],
    afterEs5: (source, context) => [
      compilerHelpers(source, context),
      errorKinds(source),
      hoisting(source, context),
      labels(source),
      switches(),
      expressions(source),
      calls(source),
      literalsInTry(source),
      conditions(source),
      ...builtInRules(source, context, source.mentions("$_Pattern")),
      names(source, "utf8"),
    ],
  },
};

/** Undoes what a minifier writes and Espruino cannot read. */
export const afterMinifying = (source: Source): Rule[] => [
  doBodies(),
  slashes(source),
  conditions(source),
  names(source, "latin1"),
  { Literal: ({ raw }) => raw!.replace(/[^ -~]/g, escapeCharacter) },
];
