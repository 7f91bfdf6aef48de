// Writes the selected units as one module, in which each group but the core is a function that defines its units.
import { keyOf } from "../stubs";
import { CORE, groupsOf, holderOf, isPassing } from "./groups";
import { library } from "./library";
import { TABLES } from "./tables";
import type { Code, Table } from "./library";
import type { Needs, Selection } from "./select";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const makerOf = (group: string): string => `make_${group.replace(/\W/g, "_")}`;
const keyAt = (index: number): string => JSON.stringify(LETTERS[index] ?? `_${index}`);

/** `flat` names the modules whose exports are the result's own. Each other is behind a function. */
export function assemble({ exports, methods }: Needs, selection: Selection, flat: string[]): string {
  const { units, modules, build } = library();
  const groups = groupsOf(selection);
  /** Of each group, the names that are used outside it. */
  const shared = new Map([...groups.values()].map((group): [string, string[]] => [group, []]));

  function reference(name: string, from: string): string {
    const group = groups.get(name)!;
    if (group === CORE || group === from) return name;
    const list = shared.get(group)!;
    if (!list.includes(name)) list.push(name);
    const made = isPassing(group) ? `${makerOf(group)}()` : `(${holderOf(group)} || ${makerOf(group)}())`;
    return `${made}[${keyAt(list.indexOf(name))}]`;
  }

  /** The same, but a function's group is left alone until the function is called. It then takes `place`, if given. */
  function deferred(name: string, from: string, place?: string): string {
    const direct = reference(name, from);
    const isElsewhere = direct !== name && units[name].isFunction;
    const called = place ? `(${place} = ${direct})` : direct;
    return isElsewhere ? `function () { return ${called}.apply(this, arguments); }` : direct;
  }

  const textOf = ({ pieces }: Code, from: string): string =>
    pieces.map((piece, index) => (index % 2 ? reference(piece, from) : piece)).join("");

  function tableText(name: string, { by, members, absent }: Table, from: string): string {
    const entries = Object.entries(members).flatMap(([key, member]) => {
      const code = selection.wanted[by].has(key) ? member : absent;
      if (!code) return [];
      const isName = code.pieces.join("") === code.pieces[1];
      const place = by === "method" ? `${name}.${key}` : undefined;
      return `"${key}": ${isName && !isPassing(from) ? deferred(code.pieces[1], from, place) : textOf(code, from)}`;
    });
    return `{ ${entries.join()} }`;
  }

  function declaration(name: string, group: string): string {
    const { code, table, isFunction } = units[name];
    if (table) return `var ${name} = ${tableText(name, table, group)};`;
    if (!code) return TABLES[name](selection);
    return isFunction ? textOf(code, group) : `var ${name} = ${textOf(code, group)};`;
  }

  /** Espruino hoists nothing, so functions come first. */
  function body(group: string): string {
    const own = [...groups.keys()].filter((name) => groups.get(name) === group);
    own.sort((a, b) => Number(units[b].isFunction) - Number(units[a].isFunction));
    return own.map((name) => declaration(name, group)).join("\n");
  }

  const members = Object.entries(exports).flatMap(([module, keys]) => {
    const give = flat.includes(module) ? deferred : reference;
    const list = keys.map((key) => `"${key}": ${give(modules[module][key], CORE)}`);
    return flat.includes(module) ? list : `"${keyOf(module)}": function () { return { ${list.join()} }; }`;
  });
  const others = [...shared.keys()].filter((group) => group !== CORE);
  const [core, ...bodies] = [CORE, ...others].map(body);
  const makers = others.map((group, index) => {
    const made = `{ ${shared.get(group)!.map((name, at) => `${keyAt(at)}: ${name}`)} }`;
    const kept = isPassing(group) ? made : `${holderOf(group)} = ${made}`;
    return `function ${makerOf(group)}() { ${bodies[index]}\nreturn ${kept}; }`;
  });
  const holders = others.flatMap((group) => (isPassing(group) ? [] : `var ${holderOf(group)};`));
  const mark = `"${methods ? "lean" : "build"}": ${build}`;
  return [core, ...holders, ...makers, `exports = { ${[...members, mark].join()} };`].join("\n");
}
