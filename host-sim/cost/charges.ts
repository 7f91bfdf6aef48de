// Works out what each piece of code costs a board, and where to tell the meter. Espruino has no compiled form: it
// reads every token each time that it passes, also where it only skips them.
import { Frame, METER } from "./frames";
import { SEARCHES } from "./natives";
import { TIME } from "./prices";
import { stackOfCall } from "./stack";
import { childrenOf, isFunction, isLoop, lastName } from "./syntax";
import { partsOf, skimming } from "./work";
import type { Source } from "./source";
import type { AnyFunction } from "./syntax";
import type {
  AnyNode,
  CallExpression,
  MemberExpression,
  MethodDefinition,
  NewExpression,
  Program,
  Property,
} from "acorn";

/** Text for before and after a node, or for just inside its braces. */
export type Wrapping = [before: string, after: string, inside?: boolean];

const hook = (name: string, ...values: (number | string)[]): Wrapping => [
  ` ${METER}.${name}((`,
  `)${values.map((value) => `,${JSON.stringify(typeof value === "number" ? Math.round(value) : value)}`).join("")})`,
];
const spending = (time: number): string => ` ${METER}.spend(${Math.round(time)})`;

export class Charges {
  /** Each node's are in order, from the innermost. */
  readonly wrappings = new Map<AnyNode, Wrapping[]>();
  readonly opening: string;
  /** From the script down to the node at hand. */
  private readonly path: AnyNode[] = [];
  private frame: Frame;

  constructor(
    tree: Program,
    private readonly source: Source,
  ) {
    this.frame = new Frame(source, tree.body);
    this.opening = this.frame.opening;
    this.timeOf(tree);
  }

  private wrap(node: AnyNode, wrapping: Wrapping): void {
    this.wrappings.set(node, [...(this.wrappings.get(node) ?? []), wrapping]);
  }

  /** Places the hooks inside `node`, and returns the time that none of them charges. */
  private timeOf(node: AnyNode): number {
    this.path.push(node);
    const time = isFunction(node) ? this.function(node as AnyFunction) : this.other(node);
    this.path.pop();
    return time;
  }

  private other(node: AnyNode): number {
    let time = this.source.reading(node) + partsOf(node, this.frame, this.source);
    for (const child of childrenOf(node)) time += this.timeOfChild(node, child) - this.source.reading(child);
    switch (node.type) {
      case "IfStatement":
      case "ConditionalExpression":
        this.wrap(node.test, hook("branch", this.skip(node.alternate), this.skip(node.consequent)));
        break;
      case "LogicalExpression": {
        const skipped = [this.skip(node.right), 0];
        if (node.operator !== "??")
          this.wrap(node.left, hook("branch", ...(node.operator === "||" ? skipped : skipped.reverse())));
        break;
      }
      case "ForStatement":
      case "WhileStatement":
        if (node.test) this.wrap(node.test, hook("loopTest", this.skip(node.body)));
        break;
      case "ReturnStatement":
        if (node.argument) this.wrap(node.argument, hook("after", this.restSkipped(isFunction)));
        else time += this.restSkipped(isFunction);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        return time + this.restSkipped((outer) => isLoop(outer) || outer.type === "SwitchStatement");
      case "MemberExpression":
        this.member(node);
        break;
      case "CallExpression":
      case "NewExpression":
        this.call(node);
    }
    return time;
  }

  /** A child that may not run, or may run often or late, pays for itself. */
  private timeOfChild(parent: AnyNode, child: AnyNode): number {
    const time = this.timeOf(child) + (parent.type === "ForInStatement" && child === parent.body ? TIME.keyListed : 0);
    const is = (...roles: string[]): boolean => roles.some((role) => Reflect.get(parent, role) === child);
    if (/(Statement|Declaration)$/.test(child.type) && !is("init", "left") && parent.type !== "LabeledStatement") {
      if (child.type === "BlockStatement" && /^(Try|Catch)/.test(parent.type)) return time;
      const loop = isLoop(child) ? `${METER}.looping=true;` : "";
      const isListed = /^(Program|BlockStatement|SwitchCase)$/.test(parent.type);
      this.wrap(child, [`${isListed ? "" : "{"}${spending(time)};${loop}`, isListed ? "" : "}"]);
    } else if (
      is("consequent", "alternate") ||
      (parent.type === "LogicalExpression" && is("right")) ||
      (isLoop(parent) && is("test", "update")) ||
      (parent.type === "SequenceExpression" &&
        child !== parent.expressions[0] &&
        /Call|Assign|Logical|Cond/.test(child.type))
    )
      this.wrap(child, [`(${spending(time)},`, ")"]);
    else return time;
    return 0;
  }

  private function(node: AnyFunction): number {
    const [outer, { body }, parent] = [this.frame, node, this.path.at(-2)!];
    const statements = body.type === "BlockStatement" ? body.body : [];
    this.frame = new Frame(this.source, statements, node.params, outer);
    const [enter, leave] = this.frame.around(node, this.timeOf(body));
    this.wrap(body, node.expression ? [`{${enter}return(`, `)${leave}}`] : [enter, leave, true]);
    this.frame = outer;
    const isMethod =
      parent.type === "MethodDefinition" || (parent.type === "Property" && (parent.method || parent.kind !== "init"));
    const [before, after] = outer.making(node);
    if (isMethod) this.method(parent as MethodDefinition | Property, after);
    else if (node.type !== "FunctionDeclaration") {
      this.wrap(node, parent.type === "NewExpression" ? [`(${before}`, `${after})`] : [before, after]);
    }
    return this.source.reading(node) + TIME.newFunction + outer.copying + TIME.newEntry * node.params.length;
  }

  /** A method is no expression, so the meter is shown its object or its class. `after` ends what `making` gives. */
  private method({ key, computed, kind, ...rest }: MethodDefinition | Property, after: string): void {
    const owner = this.path.findLast(({ type }) => /^(ObjectExpression|Class(Declaration|Expression))$/.test(type))!;
    if (computed || key.type !== "Identifier" || kind === "get" || kind === "set") return;
    const path =
      kind === "constructor"
        ? []
        : kind === "init" || Reflect.get(rest, "static")
          ? [key.name]
          : ["prototype", key.name];
    const [start, end] = [` ${METER}.madeIn(`, `,${JSON.stringify(path)}${after}`];
    if (owner.type === "ClassDeclaration") this.wrap(owner, ["", `${start}${owner.id!.name}${end};`]);
    else this.wrap(owner, [`(${start}`, `${end})`]);
  }

  /** The hooks of the language charge for brackets. */
  private member(node: MemberExpression): void {
    const name = lastName(node);
    if (!name || node.object.type === "Super" || this.isOptional) return;
    const parent = this.path.at(-2)!;
    const isCalled = parent.type === "CallExpression" && parent.callee === node;
    const first = isCalled && SEARCHES.has(name) && parent.arguments[0];
    const searches = first && first.type !== "SpreadElement";
    this.wrap(node.object, hook(searches ? "searcher" : isCalled ? "method" : "member", name));
    if (searches) this.wrap(first, hook("searching", name));
  }

  private call(node: CallExpression | NewExpression): void {
    if (this.isOptional || node.callee.type === "Super") return;
    const [stack, last] = [stackOfCall(this.path, node.callee), node.arguments.at(-1)];
    if (last) this.wrap(last.type === "SpreadElement" ? last.argument : last, hook("calling", stack));
    else this.wrap(node, [`(${METER}.calling(0,${Math.round(stack)}),`, ")"]);
    this.wrap(node, hook(this.source.origin.kind === "program" ? "gaveUser" : "gave", lastName(node.callee) ?? ""));
  }

  private get isOptional(): boolean {
    return this.path.some(({ type }) => type === "ChainExpression");
  }

  private skip(node?: AnyNode | null): number {
    return node ? skimming(node, this.source) : 0;
  }

  /** After a jump, a board reads on to the end of each block that it leaves. */
  private restSkipped(isTarget: (node: AnyNode) => boolean): number {
    const left = this.path.slice(this.path.findLastIndex(isTarget) + 1);
    return left.reduce(
      (time, node, index) =>
        time +
        (node.type === "BlockStatement" ? this.source.reading({ start: left[index + 1].end, end: node.end }) : 0),
      0,
    );
  }
}
