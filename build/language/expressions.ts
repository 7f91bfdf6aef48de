// Rules for the expressions of ES5 that Espruino lacks, or evaluates differently.
import { isOwnObject } from "./kinds";
import { OURS } from "./library";
import { BASE_PROTOTYPE } from "./modern";
import { joined, js } from "./rewrite";
import { isFunction, memberName } from "./source";
import type { Rule } from "./rewrite";
import type { Source } from "./source";
import type { AnyNode } from "acorn";

/** On Espruino a built-in method can be had only from an instance. */
const INSTANCES: Record<string, string> = { Array: "[]", String: '""', Number: "(0)", Function: "(function () {})" };

export function expressions(source: Source): Rule {
  const assigned = new Set(source.all("AssignmentExpression").map(({ left }) => source.text(left)));
  return {
    /** A hole is a syntax error to Espruino in code that it is skipping. */
    ArrayExpression(node) {
      const holes = node.elements.flatMap((element, index) => (element ? [] : [index]));
      if (holes.length === 0) return undefined;
      const filled = js`[${joined(node.elements.map((element) => element ?? "void 0"))}]`;
      const parent = source.parent(node);
      const isCompilers = parent.type === "CallExpression" && source.text(parent.callee).endsWith(".trys.push");
      return isCompilers ? filled : js`$_withHoles(${filled}, [${holes.join(", ")}])`;
    },

    CallExpression: (node) =>
      /^(Object\.prototype|\(?\{\}\)?)\.toString\.call$/.test(source.text(node.callee))
        ? js`$_typeTag(${joined(node.arguments)})`
        : undefined,

    MemberExpression(node) {
      const { object } = node;
      const name = memberName(node);
      if (name === BASE_PROTOTYPE) return object;
      if (name === "length" && source.isAssigned(node) && !isOwnObject(source, object))
        return js`$_resizable(${object}).length`;
      if (!name || object.type !== "MemberExpression" || memberName(object) !== "prototype") return undefined;
      const owner = source.globalName(object.object) ?? "";
      const isBorrowed = /^(call|apply|bind)$/.test(memberName(source.parent(node)) ?? "");
      return Object.hasOwn(INSTANCES, owner) && isBorrowed && !assigned.has(source.text(node))
        ? `${INSTANCES[owner]}.${name}`
        : undefined;
    },
  };
}

/** Has Espruino's errors set in order first, if the program asks what kind an error is. */
export function errorKinds(source: Source): Rule {
  const isError = (node: AnyNode): boolean => /^(Range)?Error$/.test(source.globalName(node) ?? "");
  const mayBeError = (node: AnyNode): boolean => {
    const definition = source.variable(node)?.defs[0];
    const value = source.valueOf(node);
    if (value.type === "NewExpression") return source.text(value.callee).endsWith("Error");
    if (definition?.type === "CatchClause" || /^(err|error|reason)\d*$/.test(source.text(node))) return true;
    // The first is how a catch in an async function reads once it is lowered.
    const writes = source.variable(node)?.references.map(({ writeExpr }) => writeExpr as AnyNode | null) ?? [];
    const owner = definition?.node as AnyNode | undefined;
    const call = owner && isFunction(owner) ? source.parent(owner) : undefined;
    return (
      writes.some(
        (written) => written && source.text(written).endsWith(".sent()") && /^e\d*$/.test(source.text(node)),
      ) ||
      (call?.type === "CallExpression" && (memberName(call.callee) === "catch" || call.arguments[1] === owner))
    );
  };
  const asks =
    source.all("BinaryExpression").some(({ operator, right }) => operator === "instanceof" && isError(right)) ||
    source.all("MemberExpression").some((node) => memberName(node) === "name" && mayBeError(node.object)) ||
    source.all("CallExpression").some((call) => /^_wrap_native_super\d*\._\(\w*Error\)$/.test(source.text(call)));
  return { Program: (node) => (asks ? js`${OURS}relateErrors();\n${node}` : undefined) };
}
