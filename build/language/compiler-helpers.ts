// esbuild and SWC call helpers that count on Symbol, Reflect and more. These rules point the calls at ours.
import { joined, js } from "./rewrite";
import { Refusal, memberName } from "./source";
import type { Features } from "./features";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

/** Takes the arguments of a call. */
type Replacement = (values: Code[]) => Code;

const calling =
  (helper: string): Replacement =>
  (values) =>
    js`$_${helper}(${joined(values)})`;
const unchanged: Replacement = ([value]) => js`(${value})`;

const DECORATORS = "decorators cannot run on Espruino; call the function yourself";
const USING = '"using" cannot run on Espruino; write try and finally';

const FOR_ESBUILD: Record<string, Replacement | string> = {
  __commonJS: calling("commonModule"),
  __esm: calling("lazyModule"),
  __export: calling("exportAll"),
  __reExport: calling("exportFrom"),
  __toESM: ([exports]) => js`$_imported(${exports})`,
  __toCommonJS: unchanged,
  __publicField: ([owner, key, value]) => js`(${owner}[${key}] = ${value ?? "void 0"})`,
  __glob: "the name of a module must be written out; write one require for each",
  __decorateClass: DECORATORS,
  __decoratorStart: DECORATORS,
  __decorateElement: DECORATORS,
  __using: USING,
};

/** Drops esbuild's helpers, which end where the first file's comment starts. */
export function bundlerHelpers(source: Source): Rule {
  const firstFile = source.code.search(/^\/\/ /m);
  const isHelper = (node: { range?: number[] }): boolean => node.range![0] < firstFile;
  /** For a module whose name is worked out, the bundler makes a function. The user's line is the one that calls it. */
  const globCall = source.all("CallExpression").find(({ callee }) => /^glob(Require|Import)/.test(source.text(callee)));
  return {
    VariableDeclaration: (node) => (isHelper(node) && source.text(node).startsWith("var __") ? "" : undefined),
    CallExpression(node) {
      const variable = source.variable(node.callee);
      if (!variable?.name.startsWith("__") || !isHelper(variable.identifiers[0])) return undefined;
      const replacement =
        FOR_ESBUILD[variable.name.replace(/\d+$/, "")] ?? (/Dispose/.test(variable.name) ? USING : DECORATORS);
      if (typeof replacement === "string")
        throw new Refusal((variable.name === "__glob" && globCall) || node, replacement);
      return replacement(node.arguments);
    },
  };
}

function nativeBase(source: Source, base: AnyNode): Code {
  const name = source.text(base);
  // The compiler goes by the name alone, and takes a class such as Screen or Event for a browser's.
  if (source.variable(base)) return base;
  if (/^(Type|Syntax|Reference)?Error$/.test(name)) return js`$_errorBase(${base})`;
  if (["Map", "Set", "RangeError", "Object"].includes(name)) return base;
  throw new Refusal(base, `a class cannot extend ${name} on Espruino; keep one in a field instead`);
}

function forSwc(source: Source, { hasIterators, hasStatics }: Features): Record<string, Replacement> {
  const list = calling(hasIterators ? "toList" : "copyList");
  return {
    _assert_this_initialized: unchanged,
    _async_generator_delegate: calling("delegateAsync"),
    _async_iterator: calling("iterateAsync"),
    _async_to_generator: calling("asyncFunction"),
    _await_async_generator: calling("awaited"),
    _class_private_field_loose_base: unchanged,
    _class_private_field_loose_key: () => "$_privateKey()",
    _construct: calling("construct"),
    _create_class: calling("defineClassAccessors"),
    _define_enumerable_properties: calling("defineAccessors"),
    _define_property: calling("withMember"),
    _extends: calling("spreadInto"),
    _get: ([prototype, key, self]) => js`$_inherited(${prototype}, ${key}, ${self}).value`,
    _get_prototype_of: ([object]) => js`Object.getPrototypeOf(${object})`,
    _inherits: calling(hasStatics ? "inheritWithStatics" : "inherit"),
    _object_destructuring_empty: unchanged,
    _object_without_properties_loose: calling("without"),
    _sliced_to_array: hasIterators ? list : unchanged,
    _tagged_template_literal_loose: calling("templateStrings"),
    _to_array: list,
    _to_consumable_array: list,
    _to_property_key: unchanged,
    _ts_generator: calling("generator"),
    _ts_values: calling("iterate"),
    _type_of: ([value]) => js`(typeof (${value}))`,
    _wrap_async_generator: calling("asyncGenerator"),
    _wrap_native_super: ([base]) => nativeBase(source, base as AnyNode),
  };
}

export function compilerHelpers(source: Source, features: Features): Rule {
  const replacements = forSwc(source, features);
  const helperIn = (node?: AnyNode | null): string | undefined =>
    node?.type === "CallExpression" ? /^require\("@swc\/helpers\/_\/(\w+)"\)$/.exec(source.text(node))?.[1] : undefined;

  function replacementFor(node: AnyNode): Replacement | undefined {
    const helper = memberName(node) === "_" && helperIn(source.valueOf((node as NodeOf<"MemberExpression">).object));
    if (!helper) return undefined;
    if (!replacements[helper]) throw new Refusal(node, "this syntax cannot run on Espruino; write it more plainly");
    return replacements[helper];
  }

  return {
    VariableDeclaration: ({ declarations }) => (helperIn(declarations[0].init) ? "" : undefined),
    CallExpression: (node) => replacementFor(node.callee)?.(node.arguments),
    // With an await among its arguments, a helper is first put aside and then applied.
    MemberExpression(node) {
      const replacement = replacementFor(node);
      const names = ["a", "b", "c", "d", "e", "f", "g", "h"];
      return replacement && js`(function (${joined(names)}) { return ${replacement(names)}; })`;
    },
    Identifier: (node) => (source.variable(node) && helperIn(source.valueOf(node)) ? "void 0" : undefined),
  };
}
