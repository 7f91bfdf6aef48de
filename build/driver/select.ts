// Finds what an image must have: everything that its exports can reach.
import { library, optionalNames } from "./library";
import { lettersOf } from "./letters";
import { romsSuffice } from "./roms";
import type { Code, Table } from "./library";

/** What is asked of an image. Where `methods`, `keys` or `letters` is left out, it has them all. */
export interface Needs {
  /** By module. */
  exports: Record<string, string[]>;
  /** Hardware, and ROMs. */
  parts: string[];
  methods?: string[];
  keys?: string[];
  letters?: string;
  /** It has no font, whatever its letters are. One that the ROM lacks shows as the nearest that it has. */
  romOnly?: boolean;
  /** It is for a console or a test, which may use little of it. */
  spare?: boolean;
}

export interface Selection {
  /** The names of the units. */
  units: Set<string>;
  /** Which members the optional tables keep. */
  wanted: Record<Table["by"], Set<string>>;
  /** Each place where one of the units names another. An export is used by no unit. */
  uses: { name: string; by: string; isCall?: boolean }[];
  letters?: string;
  /** The units that the program is sure to use. */
  certain: Set<string>;
}

export function select(needs: Needs): Selection {
  const reached = reach(needs);
  if (needs.spare) return { ...reached, certain: new Set() };
  // Without `lean` the driver is the same whichever methods the program names, so that `flash` need not write it again.
  const sure = needs.methods ? reached : reach({ ...needs, methods: [], keys: [], letters: "" });
  return { ...reached, certain: sure.units };
}

function reach(needs: Needs): Omit<Selection, "certain"> {
  const { units, modules } = library();
  const uses: Selection["uses"] = Object.entries(needs.exports).flatMap(([module, names]) =>
    names.map((name) => ({ name: modules[module][name], by: "" })),
  );
  const kept = new Set(uses.map(({ name }) => name));
  const wanted = {
    part: new Set(needs.parts),
    method: new Set(needs.methods ?? optionalNames("method")),
    key: new Set(needs.keys ?? optionalNames("key")),
  };
  const taken = new Set<Code>();
  let letters = lettersOf(needs.letters ?? "", needs.parts);

  function codesOf(name: string, isSettled: boolean): Code[] {
    const { code, table } = units[name];
    if (!table) return code ? [code] : [];
    return Object.entries(table.members).flatMap(([key, member]) =>
      wanted[table.by].has(key) ? member : (isSettled && table.absent) || [],
    );
  }

  function take(code: Code, by: string): void {
    taken.add(code);
    for (let at = 1; at < code.pieces.length; at += 2) {
      kept.add(code.pieces[at]);
      uses.push({ name: code.pieces[at], by, isCall: code.pieces[at + 1].startsWith("(") });
    }
    for (const method of code.methods) wanted.method.add(method);
    letters = lettersOf(letters + code.letters, needs.parts);
  }

  /** What is taken may call a method, or have a letter, that brings more. Only after that is it settled what is absent. */
  function takeAll(isSettled: boolean): void {
    const before = taken.size;
    const mayDraw = needs.letters === undefined || wanted.method.has("createChar") || kept.has("romPage");
    if (!needs.romOnly && (mayDraw || !romsSuffice(letters, needs.parts))) wanted.part.add("font");
    for (const name of [...kept]) for (const code of codesOf(name, isSettled)) if (!taken.has(code)) take(code, name);
    if (taken.size > before) takeAll(isSettled);
  }

  takeAll(false);
  takeAll(true);
  return { units: kept, wanted, uses, letters: needs.letters === undefined ? undefined : letters };
}
