// Points uses of the built-ins that Espruino lacks at helpers, and refuses those that have none.
import { BUILT_INS } from "../espruino-globals";
import { isList, isOwnObject } from "./kinds";
import { OURS, hasHelper } from "./library";
import { joined, js } from "./rewrite";
import { Refusal, isFunction, memberName } from "./source";
import type { Features } from "./features";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

const { members, globals } = BUILT_INS.generic;
const NAMESPACES = new Map<string, object>(
  Object.entries({ Array, Date, JSON, Math, Number, Object, Promise, String }),
);
const TYPED_ARRAY = /^(Uint|Int|Float)\d+(Clamped)?Array$/;
const TAKES_PATTERN = /^(match|replace|replaceAll|split)$/;

/** The methods that JavaScript gives to some kind of value, and Espruino does not. */
const MISSING_METHODS = new Set(
  [Array, String, Number, Date, Promise].flatMap(({ name, prototype }) =>
    Object.getOwnPropertyNames(prototype).filter((method) => !members.get(`${name}.prototype`)!.has(method)),
  ),
);
["constructor", "toString", "valueOf"].forEach((name) => MISSING_METHODS.delete(name));

const isSeparator = (node?: AnyNode): boolean => node?.type === "Literal" && /^\W+$/.test(String(node.value));

/** Espruino's `fromEntries` takes only a list, and drops each key that is no string. */
function needsFromEntries(source: Source, node: AnyNode, { hasIterators }: Features): boolean {
  const entries = source.callOf(node)?.arguments[0];
  return hasIterators || !entries || !/^Object\.(entries|keys)\([\w$.]+\)(\.filter\(|$)/.test(source.text(entries));
}

/** Whether a call may be meant for the missing method, and not for one of Espruino's by the same name. */
function mayMeanMissing(source: Source, name: string, target: AnyNode, values: AnyNode[]): boolean {
  if (isOwnObject(source, target) || source.globalName(target)) return false;
  // OneWire has a search, and strings have a lastIndexOf.
  if (name === "search") return values.length === 1 && !/^\d/.test(source.text(values[0]));
  if (name === "lastIndexOf") return isList(source, target) || !isSeparator(values[0]);
  return true;
}

function methodCall(
  source: Source,
  { callee, arguments: values }: NodeOf<"CallExpression">,
  { hasIterators }: Features,
  hasPatterns: boolean,
): Code | undefined {
  const name = memberName(callee);
  if (!name) return undefined;
  const { object } = callee as NodeOf<"MemberExpression">;
  const through = (caller: string, standIn: string): Code =>
    js`${OURS}${caller}(${object}, "${name}", ${OURS}${standIn}_${name}, [${joined(values)}])`;
  if (TYPED_ARRAY.test(source.globalName(object) ?? "") && (name === "from" || name === "of"))
    return js`new ${object}(${name === "of" ? js`[${joined(values)}]` : js`$_Array_from(${joined(values)})`})`;
  if (hasIterators && source.text(callee) === "Promise.all") return js`Promise.all($_toList(${joined(values)}))`;
  if (hasPatterns && TAKES_PATTERN.test(name) && values.length > 0 && values[0].type !== "Literal")
    return through("callWithPattern", "pattern");
  const isMissing = MISSING_METHODS.has(name) && mayMeanMissing(source, name, object, values);
  return isMissing && hasHelper(`method_${name}`) ? through("callOr", "method") : undefined;
}

export function builtIns(source: Source, features: Features, hasPatterns: boolean): Rule {
  const supplied = new Set(
    source.all("AssignmentExpression").map(({ left }) => source.text(left).replace(/^global\./, "")),
  );
  const probed = new Set(
    source
      .all("MemberExpression")
      .filter((node) => /^(Unary|Logical|Conditional|If)/.test(source.parent(node).type))
      .map((node) => source.text(node)),
  );

  function staticMember(node: NodeOf<"MemberExpression">): Code | undefined {
    const [owner, name] = [source.globalName(node.object) ?? "", memberName(node) ?? ""];
    if (`${owner}.${name}` === "Object.fromEntries" && needsFromEntries(source, node, features))
      return `${OURS}fromEntries`;
    const isMissing = Object.hasOwn(NAMESPACES.get(owner) ?? {}, name) && !members.get(owner)!.has(name);
    if (!isMissing || /^(prototype|length|name)$/.test(name) || supplied.has(source.text(node))) return undefined;
    if (hasHelper(`${owner}_${name}`)) return `${OURS}${owner}_${name}`;
    if (probed.has(source.text(node))) return undefined;
    throw new Refusal(node, `Espruino has no ${owner}.${name}; write a function of your own for it`);
  }

  return {
    MemberExpression: staticMember,
    CallExpression: (node) => methodCall(source, node, features, hasPatterns),
    Identifier(node) {
      const name = source.globalName(node);
      if (!name || globals.has(name) || !(name in globalThis) || supplied.has(name)) return undefined;
      return hasHelper(`global_${name}`) ? `${OURS}global_${name}` : undefined;
    },
  };
}

export const mayHavePatterns = (source: Source): boolean =>
  source.all("Literal").some(({ regex }) => regex) || source.mentions("RegExp");

/** The ES5 compiler takes a call apart if it spreads or pauses, so those are seen to before it. */
export function splitCalls(source: Source, rules: Rule[]): Rule[] {
  const splitters = [
    ...source.all("SpreadElement"),
    ...source.all("AwaitExpression"),
    ...source.all("YieldExpression"),
  ];
  const holders = new Set(
    splitters.flatMap((node) => {
      const around = node.type === "SpreadElement" ? [] : source.ancestors(node);
      return [node, ...around.slice(0, around.findIndex(isFunction))];
    }),
  );
  const isSplit = (call?: NodeOf<"CallExpression">): boolean =>
    call !== undefined &&
    call.arguments.some((value) => holders.has(value)) &&
    !/^super\b|\?\./.test(source.text(call.callee));
  return rules.map(({ CallExpression, MemberExpression }) => ({
    CallExpression: (node) => (isSplit(node) ? CallExpression?.(node) : undefined),
    MemberExpression: (node) => (isSplit(source.callOf(node)) ? MemberExpression?.(node) : undefined),
  }));
}
