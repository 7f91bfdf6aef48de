import { put, redraw, show, splitRows, update, updateRows } from "./frames";
import { LAZY_NAMES } from "./lazy-names";
import { clear, flow, home, print, printLines, setCursor } from "./typing";
import type { Screen } from "./screen";

/** Stands in for each method of `LAZY_NAMES`. It is told which by an index, since a small number takes no RAM. */
function callLazily(this: Screen, index: number): unknown {
  const module = ("CharLCD-" + (index < 7 ? "extras" : index < 11 ? "modes" : "heal")) as "CharLCD-heal";
  // eslint-disable-next-line prefer-rest-params -- each named parameter would cost RAM in every copy of this function
  const given = arguments;
  return (loadModule(module) as unknown as Record<string, (...args: unknown[]) => unknown>)[
    LAZY_NAMES.split(" ")[index]
  ](this, given[1], given[2], given[3]);
}

/** Shared by all displays. They are not closures, each of which would keep alive every variable that it can see. */
export const screenMethods = {
  show,
  print,
  setCursor,
  put,
  flow,
  redraw,
  updateRows,
  update,
  clear,
  home,
  printLines,
  splitRows,
  callLazily,
};
