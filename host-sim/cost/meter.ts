// What instrumented code calls as it runs, so that it takes a board's time, stack and RAM. See charges.ts.
import { withLongStacks } from "../language/origins";
import { Stop } from "../language/stop";
import { holdings } from "./blocks";
import { searchFor, timeOfIndex } from "./members";
import { timeAsText, timeOfCall, timeOfSearch, timeOnOwner } from "./natives";
import { STACK, TIME } from "./prices";
import type { Holding } from "./blocks";
import type { Ram } from "./ram";
import type { BoardProfile } from "../../config/board-profile";

/** The bytes of stack that are left for the work of the innermost function, and for errors in the prices. */
const STACK_KEPT = 1500;
/** A task is named after the first of its functions that has a name to give. */
const PLACES_KEPT = 4;
/** The calls that can make something longer. */
const GROWING = new Set("push unshift splice concat fill on setTimeout setInterval setWatch then".split(" "));

export class Meter {
  /** A loop has been reached, and has made no turn yet. */
  looping = false;
  /** Where the first functions of this task are. */
  places: string[] = [];
  /** The bytes of stack that are in use. */
  depth = 0;
  /** What the next function to be entered adds to that. */
  private reach = 0;
  private readonly reaches: number[] = [];
  /** No function of the program's has run since the latest call began. */
  private isNative = false;
  private readonly searchers: unknown[] = [];
  private lastArgument: unknown;

  constructor(
    private readonly clock: { interpret(nanoseconds: number): void },
    private readonly ram: Ram,
    private readonly board: BoardProfile,
  ) {}

  /** Begins a statement, or a part of one. */
  spend(time: number): void {
    this.charge(time);
    if (this.ram.work > this.ram.overdueAt) this.ram.check();
  }

  charge(time: number): void {
    this.clock.interpret(time / this.board.pace);
    this.ram.work += time;
  }

  after<T>(value: T, time: number): T {
    this.charge(time);
    return value;
  }

  /** Charges for the way that is not taken. */
  branch<T>(test: T, ifTrue: number, ifFalse: number): T {
    return this.after(test, test ? ifTrue : ifFalse);
  }

  /** A loop that makes no turn still passes over its body. */
  loopTest<T>(test: T, body: number): T {
    if (this.looping && !test) this.charge(body);
    this.looping = false;
    return test;
  }

  member<T>(owner: T, name: string): T {
    this.isBuiltIn(owner, name);
    return owner;
  }

  method<T>(owner: T, name: string): T {
    return this.isBuiltIn(owner, name) ? this.after(owner, timeOnOwner(owner, name)) : owner;
  }

  /** `method` for one that may run a pattern. `searching` follows, with its first argument. */
  searcher<T>(owner: T, name: string): T {
    this.searchers.push(owner);
    return this.method(owner, name);
  }

  searching<T>(first: T, name: string): T {
    return this.after(first, timeOfSearch(name, this.searchers.pop(), first));
  }

  index(owner: unknown, key: unknown): void {
    this.charge(timeOfIndex(owner, key));
  }

  /** `+=` lengthens a string where it is, and `+` copies both. */
  join(left: unknown, right: unknown, inPlace: boolean): void {
    if (typeof left !== "string" && typeof right !== "string") return;
    const kept = inPlace && typeof left === "string";
    this.charge((kept ? TIME.characterPassed * left.length : timeAsText(left)) + timeAsText(right));
    if (kept) this.ram.grew();
  }

  /** The last argument of a call has been worked out. */
  calling<T>(argument: T, stack: number): T {
    this.reach = stack;
    this.isNative = true;
    return (this.lastArgument = argument);
  }

  gave<T>(result: T, name: string): T {
    if (this.isNative) {
      this.charge(timeOfCall(name, this.lastArgument, result));
      this.ram.made(result);
    }
    return result;
  }

  /** `gave` in the user's own code, where the line that fills RAM is best found. */
  gaveUser<T>(result: T, name: string): T {
    this.gave(result, name);
    if (GROWING.has(name)) this.ram.grew();
    return result;
  }

  scope(scope: Holding): Holding {
    return scope;
  }

  made<T extends object>(callable: T, blocks: number, scope?: Holding): T {
    holdings.set(callable, { blocks, scope });
    return callable;
  }

  /** `made` for the method that `path` leads to. */
  madeIn<T extends object>(owner: T, path: string[], blocks: number, scope?: Holding): T {
    if (typeof owner === "function" && !holdings.has(owner)) this.made(owner, 1);
    this.made(
      path.reduce((holder: object, key) => Reflect.get(holder, key) as object, owner),
      blocks,
      scope,
    );
    return owner;
  }

  enter(time: number, place: string, scope: Holding): Holding {
    this.reaches.push(this.reach);
    this.depth += this.reach;
    this.ram.running.push(scope);
    if (this.places.length < PLACES_KEPT) this.places.push(place);
    if (this.depth > this.board.memory.stackBytes - STACK_KEPT) {
      const calls = this.reaches.length - 1;
      throw withLongStacks(
        () => new Stop(`RangeError: too much recursion: a board's stack holds about ${calls} such calls. Use a loop`),
      );
    }
    this.reach = STACK.frame;
    this.charge(time);
    return scope;
  }

  leave(): void {
    this.reach = this.reaches.pop()!;
    this.depth -= this.reach;
    this.ram.running.pop();
    this.isNative = false;
  }

  /** Charges for finding a member. */
  private isBuiltIn(owner: unknown, name: string): boolean {
    const search = searchFor(owner, name);
    if (search === "getter") {
      // What stands round it is not known here, so this is ample.
      this.reach = STACK.frame + STACK.inArguments;
      return this.after(false, TIME.inherited);
    }
    const isBuiltIn = search !== "member" && search !== "inherited";
    this.charge(TIME[search] + (isBuiltIn ? TIME.globalPassed * this.ram.globals : 0));
    return isBuiltIn;
  }
}
