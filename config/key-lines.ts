// Finds the line of a config that a message is about.
import { parse } from "acorn";
import { fullAncestor } from "acorn-walk";
import type { AnyNode } from "acorn";

/** The keys under which `holder` keeps `part`, one of its own children. */
function keysOf(holder: AnyNode, part: AnyNode, code: string): string[] {
  const words = ({ start, end }: AnyNode): string[] => code.slice(start, end).match(/[\w$]+/g) ?? [];
  if (holder.type === "Property") return words(holder.key);
  if (holder.type === "ArrayExpression") return [String(holder.elements.indexOf(part as never))];
  if (holder.type !== "AssignmentExpression" || holder.right !== part) return [];
  return words(holder.left)
    .slice(1)
    .filter((word) => word !== "exports");
}

/** The line of a key such as wiring.data[2], or else of the nearest key round it that the file spells out. */
export function lineOfKey(code: string, key: string): number | undefined {
  const written: { keys: string; line: number }[] = [];
  const tree = parse(code, { ecmaVersion: "latest", allowImportExportEverywhere: true, locations: true });
  fullAncestor(tree, (node, _state, nodes) => {
    const chain = nodes as AnyNode[];
    const keys = chain.slice(1).map((part, at) => keysOf(chain[at], part, code));
    if (keys.at(-1)?.length) written.push({ keys: `.${keys.flat().join(".")}`, line: node.loc!.start.line });
  });
  for (const wanted = key.match(/[\w$]+/g) ?? []; wanted.length > 0; wanted.pop()) {
    // A part of the config may be written apart, in a variable.
    const found = written.filter(({ keys }) => `.${wanted.join(".")}`.endsWith(keys));
    if (found.length > 0) return found.sort((a, b) => a.keys.length - b.keys.length).at(-1)!.line;
  }
  return undefined;
}
