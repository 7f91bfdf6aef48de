// Rules for the statements of ES5 that Espruino lacks, or runs differently.
import { temporaries } from "./library";
import { joined, js } from "./rewrite";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

type Jump = NodeOf<"BreakStatement" | "ContinueStatement">;

const isLoop = (node: AnyNode): boolean => /^(For|ForIn|While|DoWhile)Statement$/.test(node.type);
const isBreakable = (node: AnyNode): boolean => isLoop(node) || node.type === "SwitchStatement";

/** A label on anything else becomes a loop that runs once. */
const isLabelledBlock = (node: AnyNode): boolean =>
  node.type === "LabeledStatement" && !isBreakable(node.body) && node.body.type !== "LabeledStatement";

function targetOf(jump: Jump, around: AnyNode[]): AnyNode {
  if (!jump.label) return around.find(jump.type === "BreakStatement" ? isBreakable : isLoop)!;
  let target = around.find((node) => node.type === "LabeledStatement" && node.label.name === jump.label!.name)!;
  while (target.type === "LabeledStatement" && !isLabelledBlock(target)) target = target.body;
  return target;
}

/** A jump past inner statements sets a flag and breaks, and a test after each of them carries it on. */
export function labels(source: Source): Rule {
  const fresh = temporaries("j");
  const jumps = new Map<AnyNode, string>();
  const before = new Map<AnyNode, string>();
  const after = new Map<AnyNode, string>();
  const add = (texts: Map<AnyNode, string>, node: AnyNode, text: string): unknown =>
    texts.set(node, (texts.get(node) ?? "") + text);

  for (const jump of [...source.all("BreakStatement"), ...source.all("ContinueStatement")]) {
    const around = source.ancestors(jump);
    const verb = jump.type === "BreakStatement" ? "break" : "continue";
    const passed = around
      .slice(0, around.indexOf(targetOf(jump, around)))
      .filter((node) => isBreakable(node) || isLabelledBlock(node));
    if (passed.every((node) => verb === "continue" && node.type === "SwitchStatement")) {
      jumps.set(jump, `${verb};`);
      continue;
    }
    const flag = fresh();
    jumps.set(jump, `{ ${flag} = 1; break; }`);
    add(before, passed.at(-1)!, `var ${flag} = 0; `);
    for (const node of passed) add(after, node, ` if (${flag}) ${node === passed.at(-1) ? verb : "break"};`);
  }

  const carrying = (node: AnyNode, code: Code = node): Code | undefined =>
    after.has(node) ? js`{ ${before.get(node) ?? ""}${code}${after.get(node)!} }` : undefined;
  return {
    BreakStatement: (node) => jumps.get(node),
    ContinueStatement: (node) => jumps.get(node),
    ForStatement: carrying,
    ForInStatement: carrying,
    WhileStatement: carrying,
    DoWhileStatement: carrying,
    SwitchStatement: carrying,
    LabeledStatement(node) {
      if (!isLabelledBlock(node)) return node.body;
      const once = js`do { ${node.body} } while (0);`;
      return carrying(node, once) ?? once;
    },
  };
}

/** A literal or a name, such as -1 or State.Idle. */
function isConstant(node: AnyNode): boolean {
  if (node.type === "UnaryExpression") return isConstant(node.argument);
  if (node.type === "MemberExpression") return !node.computed && isConstant(node.object);
  return /^(Literal|Identifier|ThisExpression)$/.test(node.type);
}

export function switches(): Rule {
  const fresh = temporaries("t");
  return {
    /** Espruino wants `default` last, and works out every case even after a match. Numbered cases are safe from both. */
    SwitchStatement({ discriminant, cases }) {
      const fallback = cases.findIndex(({ test }) => !test);
      const isMisplaced = fallback >= 0 && fallback < cases.length - 1;
      if (!isMisplaced && cases.every(({ test }) => !test || isConstant(test))) return undefined;
      const value = fresh();
      const choice = cases.map(({ test }, index) => (test ? js`${value} === (${test}) ? ${`${index}`} : ` : ""));
      const numbered = cases.map(({ consequent }, index) => js`case ${`${index}`}:\n${joined(consequent, "\n")}\n`);
      return js`{ var ${value} = ${discriminant}; switch (${choice}${`${fallback}`}) {\n${numbered}} }`;
    },
  };
}

/** Espruino takes only an expression or a jump as the body of a `do` without braces, and a minifier drops them. */
export function doBodies(): Rule {
  const isPlain = (body: AnyNode): boolean =>
    /^(Block|Expression|Break|Continue|Return|Throw)Statement$/.test(body.type);
  return { DoWhileStatement: ({ body, test }) => (isPlain(body) ? undefined : js`do{${body}}while(${test});`) };
}
