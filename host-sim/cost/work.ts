// What one node of a syntax tree costs a board, apart from its children and from reading its tokens.
import { TIME } from "./prices";
import { childrenOf, isFunction, lastName } from "./syntax";
import { hasRawStrings } from "./source";
import type { Frame } from "./frames";
import type { Source } from "./source";
import type { AnyNode } from "acorn";

const isParsed = ({ type }: AnyNode): boolean => /^(Identifier|Literal|This|Parenth|Array|Object|Function)/.test(type);

/** The time to pass over code without running it. Only between braces does a board just count tokens. */
export function skimming(node: AnyNode, source: Source): number {
  const parts = (each: AnyNode): number => {
    const isBraced = isFunction(each) || each.type === "BlockStatement" || each.type === "ObjectExpression";
    return (isBraced ? [] : childrenOf(each)).reduce((sum, child) => sum + parts(child), Number(isParsed(each)));
  };
  return source.reading(node) + TIME.parsing * parts(node);
}

function running(node: AnyNode, frame: Frame, source: Source): number {
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" ? 0 : frame.lookUp(node.name);
    case "Literal":
      if (node.regex) return TIME.newObject + TIME.builtInOfObject;
      if (typeof node.value === "string" && !hasRawStrings(source.origin))
        return TIME.literal + TIME.characterCopied * node.value.length;
      return typeof node.value === "number" && /^\d*[.e]/.test(node.raw!) ? TIME.fraction : TIME.literal;
    case "BinaryExpression":
      return TIME.operator;
    case "UnaryExpression":
    case "LogicalExpression":
    case "ConditionalExpression":
      return TIME.literal;
    case "UpdateExpression":
      return TIME.operator + TIME.assignment;
    case "AssignmentExpression":
      return TIME.assignment + (node.operator === "=" ? 0 : TIME.operator);
    case "VariableDeclarator":
      return TIME.newEntry + (node.init ? TIME.assignment : 0);
    case "ArrayExpression":
      return TIME.literal + TIME.elementMade * node.elements.length;
    case "ObjectExpression": {
      const { length } = node.properties;
      return TIME.literal + TIME.newEntry * length + (TIME.keyPassed * length * (length - 1)) / 2;
    }
    case "NewExpression":
    case "CallExpression": {
      const tracing = lastName(node.callee)?.endsWith("Error") ? TIME.characterBeforeError * node.start : 0;
      return (
        (node.type === "NewExpression" ? TIME.newObject : TIME.call) + TIME.argument * node.arguments.length + tracing
      );
    }
    case "TryStatement":
      return TIME.statement + (node.handler ? source.reading(node.handler) : 0);
    case "ForInStatement":
      return TIME.statement + skimming(node.body, source);
    // A board tries every case, even after the one that fits, and passes over all that it does not run.
    case "SwitchStatement": {
      const { length } = node.cases;
      const passed = node.cases.reduce((sum, each) => sum + skimming(each, source), 0);
      return TIME.statement + TIME.operator * length + (length && (passed * (length - 1)) / length);
    }
    default:
      return node.type.endsWith("Statement") ? TIME.statement : 0;
  }
}

export const partsOf = (node: AnyNode, frame: Frame, source: Source): number =>
  running(node, frame, source) + (isParsed(node) ? TIME.parsing : 0);
