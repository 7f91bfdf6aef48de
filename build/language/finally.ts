// Espruino forgets a throw, return or break that happens in a `finally`, or in a function that it calls, and a `try` there
// empties the error that is passing through. Such a block is moved to after its `try`, and each way out of the `try` is
// noted, put off until the block has run, and then taken.
import { ESPRUINO_GLOBALS } from "../espruino-globals";
import { temporaries } from "./library";
import { js } from "./rewrite";
import { isFunction } from "./source";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

type Exit = NodeOf<"ReturnStatement" | "BreakStatement" | "ContinueStatement" | "ThrowStatement">;

/** The statements between an exit and the one that it ends, from the inside out. */
function leftBy(source: Source, exit: Exit): AnyNode[] {
  const around = source.ancestors(exit);
  const isTarget = (node: AnyNode): boolean => {
    if (isFunction(node) || node.type === "Program") return true;
    if (!("label" in exit)) return false;
    if (exit.label) return node.type === "LabeledStatement" && node.label.name === exit.label.name;
    return (
      /^(For|While|DoWhile)/.test(node.type) || (node.type === "SwitchStatement" && exit.type === "BreakStatement")
    );
  };
  return around.slice(0, around.findIndex(isTarget));
}

function isBuiltIn(source: Source, callee: AnyNode): boolean {
  return ESPRUINO_GLOBALS.has(source.globalName(callee.type === "MemberExpression" ? callee.object : callee) ?? "");
}

export function finallyBlocks(source: Source): Rule {
  const fresh = temporaries("f");
  const jumps = [...source.all("ReturnStatement"), ...source.all("BreakStatement"), ...source.all("ContinueStatement")];
  const pauses = [...source.all("AwaitExpression"), ...source.all("YieldExpression")];
  const ownCalls = [...source.all("CallExpression"), ...source.all("NewExpression")].filter(
    ({ callee }) => !isBuiltIn(source, callee),
  );
  const within = (node: AnyNode): AnyNode[] => {
    const around = source.ancestors(node);
    return around.slice(0, around.indexOf(source.holder(node)));
  };
  // One that pauses becomes part of a state machine, which needs no `finally` of Espruino's.
  const paused = new Set(pauses.flatMap(within));
  const left = new Set([...jumps, ...source.all("ThrowStatement")].flatMap((exit) => leftBy(source, exit)));
  const mayLoseError = new Set([...ownCalls, ...source.all("TryStatement")].flatMap((node) => source.ancestors(node)));
  const moved = new Map<AnyNode, { label: string; way: string; value: string }>();
  for (const node of source.all("TryStatement"))
    if ((left.has(node.finalizer!) || mayLoseError.has(node.finalizer!)) && !paused.has(node))
      moved.set(node, { label: fresh(), way: fresh(), value: fresh() });
  if (moved.size === 0) return {};

  /** The moved statements whose `finally` must run before an exit is taken. */
  function delaying(exit: Exit): AnyNode[] {
    const passed = leftBy(source, exit);
    return passed.filter((node) => moved.has(node) && !passed.includes((node as NodeOf<"TryStatement">).finalizer!));
  }

  function taking(exit: Exit, next: AnyNode | undefined, result: Code): Code {
    if (!next) return exit.type === "ReturnStatement" ? js`return ${result};` : source.text(exit);
    const { label, way, value } = moved.get(next)!;
    return js`{ ${value} = ${result}; ${way} = ${`${exit.start}`}; break ${label}; }`;
  }

  function putOff(exit: Exit): Code | undefined {
    const [first] = delaying(exit);
    return first && taking(exit, first, ("argument" in exit && exit.argument) || "void 0");
  }

  return {
    ReturnStatement: putOff,
    BreakStatement: putOff,
    ContinueStatement: putOff,
    TryStatement(node) {
      if (!moved.has(node)) return undefined;
      const { label, way, value } = moved.get(node)!;
      const error = fresh();
      const guarded = node.handler ? js`{ try ${node.block} ${node.handler} }` : node.block;
      const exits = jumps
        .filter(({ start, end }) => start > node.start && end < node.end)
        .map((exit) => {
          const chain = delaying(exit);
          const at = chain.indexOf(node);
          return at < 0 ? "" : js`if (${way} === ${`${exit.start}`}) ${taking(exit, chain[at + 1], value)}\n`;
        });
      return js`{ var ${way} = 0, ${value};
        ${label}: try ${guarded} catch (${error}) { ${way} = -1; ${value} = ${error}; }
        ${node.finalizer!}
        if (${way} < 0) throw ${value};
        ${exits} }`;
    },
  };
}
