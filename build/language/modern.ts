// Rules for newer syntax that the ES5 compiler would lower wrongly for Espruino, or not at all.
import { OURS, hasHelper, temporaries } from "./library";
import { joined, js } from "./rewrite";
import { Refusal, isFunction, memberName, runs } from "./source";
import type { Features } from "./features";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

function listLoops(source: Source): Rule {
  /** Whether a part of a loop's body could leave the loop, or change its list. */
  function upsets(list: AnyNode, part: AnyNode): boolean {
    if (part.type === "CallExpression") return !/^Math\./.test(source.text(part.callee));
    if (part.type === "VariableDeclaration") return part.kind === "var";
    return (
      /^(Break|Continue|Return|Await|Yield|New|Tagged|ForOf)/.test(part.type) || source.text(part) === source.text(list)
    );
  }
  return {
    // Espruino finds an item by walking the array, so that counting through a long one is slow.
    ForOfStatement({ left, right, body, await: waits }) {
      if (waits || left.type !== "VariableDeclaration" || left.kind === "var" || right.type === "ArrayExpression")
        return undefined;
      if (runs(body, (part) => upsets(right, part))) return undefined;
      return js`$_each(${right}, (${left.declarations[0].id}) => { ${body} });`;
    },
    // The ES5 compiler reads a variable anew at each turn, unless the list is hidden in an expression.
    Identifier(node) {
      const loop = source.parent(node);
      if (loop.type !== "ForOfStatement" || loop.right !== node) return undefined;
      const writes = source.variable(node)?.references.filter((use) => use.isWrite()) ?? [];
      const isReplaced = writes.some(({ identifier }) => source.ancestors(identifier as AnyNode).includes(loop));
      return isReplaced ? js`[${node}][0]` : undefined;
    },
  };
}

/** The ES5 compiler counts through a list by index, which will not do for a program that has iterators. */
export function forOfLoops(source: Source, { hasIterators }: Features): Rule {
  if (!hasIterators) return listLoops(source);
  const fresh = temporaries("i");
  const cursors = new Map<AnyNode, string>(source.all("ForOfStatement").map((loop) => [loop, fresh()]));

  /** An iterator is closed however its loop ends. The `try` goes outside any labels, which must stay on the loop. */
  function closing(statement: AnyNode, code: Code): Code | undefined {
    let loop = statement;
    while (loop.type === "LabeledStatement") loop = loop.body;
    if (loop.type !== "ForOfStatement" || loop.await) return undefined;
    if (source.parent(statement).type === "LabeledStatement") return undefined;
    const cursor = cursors.get(loop)!;
    return js`{ var ${cursor} = new $_Cursor(${loop.right}); try { ${code} } finally { ${cursor}.close(); } }`;
  }

  return {
    LabeledStatement: (node) => closing(node, node),
    ForOfStatement(node) {
      if (node.await) return undefined;
      const { left, body } = node;
      const cursor = cursors.get(node)!;
      const binding =
        left.type === "VariableDeclaration"
          ? js`${left.kind} ${left.declarations[0].id} = ${cursor}.value`
          : js`(${left} = ${cursor}.value)`;
      const loop = js`while (${cursor}.advance()) { ${binding};\n${body} }`;
      return closing(node, loop) ?? loop;
    },
  };
}

/** `super.$$base` is lowered to `Base.prototype.$$base`, of which a later rule drops the end. */
export const BASE_PROTOTYPE = "$$base";

export function modernMembers(source: Source): Rule {
  const hasTags = source.all("TaggedTemplateExpression").length > 0;
  return {
    // Arrays and strings have no such method.
    CallExpression({ callee, optional }) {
      if (callee.type !== "MemberExpression" || optional || callee.optional || callee.object.type === "Super")
        return undefined;
      return source.text(callee.property) === "Symbol.iterator" ? js`$_iteratorOf(${callee.object})` : undefined;
    },
    MemberExpression(node) {
      const name = memberName(node);
      if (source.globalName(node.object) === "Symbol" && /^(asyncI|i)terator$/.test(name!)) return `"$$${name}"`;
      if (name === "raw" && hasTags && !node.optional && !source.isAssigned(node) && !source.globalName(node.object))
        return js`$_rawStrings(${node.object})`;
      if (node.object.type !== "Super" || source.callOf(node)) return undefined;
      // The compiler would run an inherited accessor on the prototype, not on `this`.
      const member = source.ancestors(node).find(({ type }) => /^(MethodDefinition|Property|StaticBlock)/.test(type));
      if (!member || !("static" in member) || member.static) return undefined;
      return js`$_inherited(super.${BASE_PROTOTYPE}, ${name ? `"${name}"` : node.property}, this).value`;
    },
  };
}

/** A template is lowered to a sum, which would ask an object for its `valueOf` rather than its `toString`. */
export function templates(source: Source): Rule {
  if (!source.mentions("valueOf")) return {};
  return {
    TemplateLiteral(node) {
      const parent = source.parent(node);
      if (parent.type === "TaggedTemplateExpression" && parent.quasi === node) return undefined;
      const value = (index: number): Code =>
        node.quasis[index].tail ? "" : ["${String(", node.expressions[index], ")}"];
      return ["`", node.quasis.map((text, index) => [source.text(text), value(index)]), "`"];
    },
  };
}

/** Espruino takes a power above 9 from logarithms, so that its 2 ** 32 would not be a whole number. */
export const constantPowers: Rule = {
  BinaryExpression({ operator, left, right }) {
    if (operator !== "**" || left.type !== "Literal" || right.type !== "Literal") return undefined;
    const power = Number(left.value) ** Number(right.value);
    return Number.isInteger(power) && !left.bigint ? `(${power})` : undefined;
  },
};

/** Puts a program that awaits at its top level into an async function. Its names stay outside, for the console. */
export function topLevelAwait(source: Source): Rule {
  const isTopLevel = (node: AnyNode): boolean => source.holder(node).type === "Program";
  const waits = [...source.all("AwaitExpression"), ...source.all("ForOfStatement").filter((loop) => loop.await)];
  if (!waits.some(isTopLevel)) return {};
  const firstFile = source.code.search(/^\/\/ /m);
  const isOuter = (node: AnyNode): node is NodeOf<"VariableDeclaration"> =>
    node.type === "VariableDeclaration" && node.start > firstFile && source.parent(node).type === "Program";
  return {
    VariableDeclaration: (node) => (isOuter(node) ? js`(${joined(node.declarations)});` : undefined),
    Program({ body }) {
      const names = source.scopes[1].variables.filter(({ defs }) =>
        defs.some(({ parent }) => parent && isOuter(parent as AnyNode)),
      );
      const [functions, rest] = [body.filter(isFunction), body.filter((node) => !isFunction(node))];
      const declarations = names.map(({ name }) => `var ${name};\n`);
      return js`${declarations}${joined(functions, "\n")}\n(async () => {\n${joined(rest, "\n")}\n})();`;
    },
  };
}

export const refusals: Rule = {
  Identifier(node) {
    if (node.name.startsWith(OURS) && hasHelper(node.name.slice(OURS.length)))
      throw new Refusal(node, `the build keeps the name ${node.name} for itself; choose another`);
    return undefined;
  },
  Literal(node) {
    if (node.bigint) throw new Refusal(node, "Espruino has no BigInt; use a number, which is exact up to 2 ** 53");
    return undefined;
  },
  ImportExpression(node) {
    return js`Promise.resolve().then(() => $_imported(require(${node.source})))`;
  },
  MetaProperty(node) {
    if (node.meta.name === "import") throw new Refusal(node, "Espruino has no import.meta; write the value out");
    return undefined;
  },
};
