// A function costs about seven blocks of RAM from the moment it is defined, and three more inside another. So the core,
// with whatever the program is sure to use, is defined when the driver loads. What is left of each other folder of the
// firmware is a group, which is defined when one of its units is first used.
import { library } from "./library";
import type { Selection } from "./select";

const CORE_FOLDERS = ["support", "data", "bus", "controller", "screen"];
/** Groups that are seldom needed for long. They are defined afresh for each use, and not kept. */
const PASSING = [
  "plan",
  "connect",
  "controller/restoring",
  "widgets/menu/showing",
  "widgets/settings",
  "widgets/layers/changing",
  "widgets/editors/text",
];
/** Groups that a device does without for most of its life. `letGo` forgets them, until their next use. */
const LAPSING = ["widgets/menu/working", "widgets/items", "widgets/editors", "widgets/sliding"];
export const CORE = "";

export const isCore = (folder: string): boolean => CORE_FOLDERS.includes(folder);

export const isPassing = (group: string): boolean => PASSING.includes(group);

/** The variable that keeps a group once it is defined. */
export const holderOf = (group: string): string => `made_${group.replace(/\W/g, "_")}`;

export function lapsingHolders(selection: Selection): string[] {
  const groups = [...groupsOf(selection).values()];
  return LAPSING.filter((group) => groups.includes(group)).map(holderOf);
}

/** The group of each unit. A function of the core that only one group calls goes with that group. */
export function groupsOf({ units: selected, uses, certain }: Selection): Map<string, string> {
  const { units } = library();
  const names = Object.keys(units).filter((name) => selected.has(name));
  function ownGroup(name: string): string {
    const { folder } = units[name];
    const isKept = certain.has(name) && !isPassing(folder) && !LAPSING.includes(folder);
    return isKept || isCore(folder) ? CORE : folder;
  }
  const groups = new Map(names.map((name) => [name, ownGroup(name)]));

  function callersGroup(name: string): string {
    const own = uses.filter((use) => use.name === name);
    const callers = new Set(own.map(({ by, isCall }) => (isCall && groups.get(by)) || CORE));
    const [group] = callers;
    // A function that outlives its maker would keep a passing group alive.
    return callers.size === 1 && !(isPassing(group) && units[name].makesClosure) ? group : CORE;
  }

  for (let moved = true; moved;) {
    const staying = names.filter((name) => groups.get(name) === CORE && units[name].isFunction);
    for (const name of staying) groups.set(name, callersGroup(name));
    moved = staying.some((name) => groups.get(name) !== CORE);
  }
  return groups;
}
