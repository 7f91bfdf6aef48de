// What a program uses as a whole, where that decides how its parts are lowered.
import { isFunction, memberName } from "./source";
import type { Source } from "./source";
import type { AnyNode } from "acorn";

export interface Features {
  /** Without any, whatever is spread or looped over is a list, and an index will do. */
  hasIterators: boolean;
  /** Some class may have static members for another to inherit. */
  hasStatics: boolean;
  /** It asks for the name of a class. */
  namesClasses: boolean;
  hasAccessors: boolean;
}

/** What a rule may ask about the whole program. */
export interface Context extends Features {
  /** Whether a node comes from TypeScript or an ES module, and not from a script that is written for Espruino. */
  isStandard(node: AnyNode): boolean;
}

export function featuresOf(source: Source): Features {
  const functions = [...source.all("FunctionDeclaration"), ...source.all("FunctionExpression")];
  const members = source.all("MemberExpression");
  const isClass = (node: AnyNode): boolean => {
    const value = source.valueOf(node);
    const definition = source.variable(node)?.defs[0]?.type;
    return (
      value.type === "ClassExpression" ||
      isFunction(value) ||
      definition === "ClassName" ||
      definition === "FunctionName"
    );
  };
  return {
    hasIterators:
      functions.some(({ generator }) => generator) ||
      source.all("Identifier").some((node) => ["Symbol", "Map", "Set"].includes(source.globalName(node)!)),
    hasStatics:
      source
        .all("ClassBody")
        .some(({ body }) => body.some((member) => member.type === "StaticBlock" || member.static)) ||
      members.some((node) => source.isAssigned(node) && memberName(node) !== "prototype" && isClass(node.object)),
    hasAccessors: [...source.all("Property"), ...source.all("MethodDefinition")].some(
      ({ kind }) => kind === "get" || kind === "set",
    ),
    namesClasses: members.some((node) => {
      if (memberName(node) !== "name" || source.isAssigned(node)) return false;
      const { object } = node;
      const inStatic = source.ancestors(node).some((above) => "static" in above && above.static);
      return (
        memberName(object) === "constructor" ||
        object.type === "MetaProperty" ||
        (object.type === "ThisExpression" ? inStatic : isClass(object))
      );
    }),
  };
}
