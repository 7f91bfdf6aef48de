// The hooks round each function: they tell the meter of every call, and of the variables that a closure keeps alive.
import { ESPRUINO_GLOBALS } from "../../build/espruino-globals";
import { blocksOfName, blocksOfString } from "./blocks";
import { TIME } from "./prices";
import { childrenOf, declaredIn } from "./syntax";
import type { Source } from "./source";
import type { AnyFunction } from "./syntax";
import type { AnyNode } from "acorn";

/** What instrumented code calls the meter. */
export const METER = "__meter";

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** A name that the code does not declare. A class, once used, is a global like any other. */
function timeOfOutsider(name: string): number {
  if (/^([A-H]|LED|BTN)\d+$/.test(name)) return TIME.pin;
  return /^[a-z]/.test(name) && ESPRUINO_GLOBALS.has(name) ? TIME.builtInGlobal : TIME.variable;
}

/** The variables of a function, a module or a script. A script's are global. */
export class Frame {
  readonly variables: string[];
  private readonly functions: string[];
  /** How many scopes a board searches from here, before the globals. */
  private readonly depth: number;

  constructor(
    private readonly source: Source,
    private readonly statements: AnyNode[],
    parameters: AnyNode[] = [],
    private readonly outer?: Frame,
  ) {
    ({ variables: this.variables, functions: this.functions } = declaredIn(statements, parameters));
    this.depth = outer ? outer.depth + 1 : source.origin.kind === "module" ? 1 : 0;
    if (!outer && this.depth) this.variables.unshift("exports");
  }

  /** The time to find a variable. A board goes through each scope, name by name. */
  lookUp(name: string): number {
    const at = this.variables.indexOf(name);
    const here = (this.depth ? TIME.scopeSearched : 0) + TIME.namePassed * (at < 0 ? this.variables.length : at);
    if (at >= 0) return here + TIME.variable;
    return here + (this.outer?.lookUp(name) ?? timeOfOutsider(name));
  }

  /** A function keeps a copy of the list of its scopes, and each call of it makes another. */
  get copying(): number {
    return TIME.scopeCopied * this.depth;
  }

  /** What goes before a script or a module. */
  get opening(): string {
    const scope = this.depth ? `var ${this.scope}=${METER}.scope(${this.holding});` : "";
    return `;${scope}${this.declarations}`;
  }

  /** What goes round the body of this frame's function. `time` is what that body costs outside its statements. */
  around(node: AnyFunction, time: number): [string, string] {
    const entering = TIME.entering + TIME.parameter * node.params.length + this.outer!.copying;
    const place = JSON.stringify(this.source.placeOf(node.start));
    const enter = `var ${this.scope}=${METER}.enter(${Math.round(entering + time)},${place},${this.holding});`;
    const leave = `${METER}.leave();`;
    // Inside `try`, a function's declaration would clash with a `var` of its name.
    const clashes = this.functions.some((name) => this.statements.some((statement) => hasVariable(statement, name)));
    if (clashes || node.async || node.generator) return [enter + leave + this.declarations, ""];
    return [`try{${enter}${this.declarations}`, `}finally{${leave}}`];
  }

  /** What goes round a function that is made in this frame. */
  making(node: AnyFunction): [string, string] {
    const { inFlash } = this.source.origin;
    const parameters = sum(node.params.map(({ start, end }) => blocksOfName(1 + end - start)));
    const code = node.body.end - node.body.start - (node.expression ? 0 : 2);
    const body = code > 0 ? 1 + (inFlash ? 1 : blocksOfString(code)) : 0;
    // One scope is named, and more are listed in an array.
    const scopes = this.depth > 1 ? 2 + this.depth : this.depth;
    const ownName = node.type === "FunctionExpression" && node.id ? 1 + blocksOfString(node.id.name.length) : 0;
    return [` ${METER}.made(`, `,${1 + parameters + body + (body && scopes) + ownName},${this.scope})`];
  }

  private get scope(): string {
    return this.depth ? `__scope${this.depth}` : "void 0";
  }

  private get holding(): string {
    const blocks = 1 + sum(this.variables.map(({ length }) => blocksOfName(length)));
    return `{blocks:${blocks},values:()=>[${this.variables}],scope:${this.outer?.scope}}`;
  }

  private get declarations(): string {
    return this.statements
      .map((node) => (node.type === "FunctionDeclaration" ? `${this.making(node).join(node.id!.name)};` : ""))
      .join("");
  }
}

function hasVariable(node: AnyNode, name: string): boolean {
  if (node.type === "VariableDeclarator") return node.id.type === "Identifier" && node.id.name === name;
  return !/Expression$|^Function/.test(node.type) && childrenOf(node).some((child) => hasVariable(child, name));
}
