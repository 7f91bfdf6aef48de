// Espruino's names are ASCII, and a few that JavaScript allows are keywords to it.
import { escapeCharacter } from "../escapes";
import { js } from "./rewrite";
import type { Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

const KEYWORDS = new Set(["of", "static", "let"]);
const BEYOND_ASCII = /[^\0-\x7f]/g;

const isForeign = (node: AnyNode): node is NodeOf<"Identifier"> =>
  node.type === "Identifier" && node.name.search(BEYOND_ASCII) >= 0;

/**
 * A property's name becomes a string of bytes. One that the user wrote is text, for "utf8";
 * one that the minifier has made out of a string is bytes already, for "latin1".
 */
export function names(source: Source, encoding: "utf8" | "latin1"): Rule {
  const quoted = (name: string): string =>
    `"${Buffer.from(name, encoding).toString("latin1").replace(BEYOND_ASCII, escapeCharacter)}"`;
  return {
    MemberExpression({ object, property, computed, start }) {
      if (computed || !isForeign(property)) return undefined;
      return start < object.start ? js`(${object})[${quoted(property.name)}]` : js`${object}[${quoted(property.name)}]`;
    },
    Identifier(node) {
      const parent = source.parent(node);
      if (parent.type === "Property" && parent.key === node) return isForeign(node) ? quoted(node.name) : undefined;
      if (parent.type === "MemberExpression" && parent.property === node && !parent.computed) return undefined;
      if (KEYWORDS.has(node.name)) return `${node.name}$`;
      return isForeign(node) ? node.name.replace(BEYOND_ASCII, (letter) => `$${letter.charCodeAt(0)}`) : undefined;
    },
  };
}
