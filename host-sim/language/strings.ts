// The methods of strings and regular expressions that differ from Node's. A string holds bytes.
import { types } from "node:util";
import { regexFlaw } from "../../build/language/regex";
import { takingPositions } from "./positions";
import { arrayIn, install, installOwn } from "./realm";
import { flagsOf, groupsOf, indexOf, matchesOf, replaceText, searcher, splitAtText, standsAt } from "./searching";
import { Stop } from "./stop";
import { defaultToString, joined, toInt, toText } from "./values";
import type { Callable, Properties, Realm } from "./realm";

/** The letters from 0xC0 on without their accents. Those from 0xE0 on are the same in lower case. */
const UNACCENTED = "A A A A A A AE C E E E E I I I I D N O O O O O \xd7 O U U U U Y P SS".split(" ");

function withoutAccent(letter: string): string {
  const code = letter.charCodeAt(0);
  if (code === 0xff || code === 0xf7) return code === 0xff ? "y" : letter;
  return code < 0xe0 ? UNACCENTED[code - 0xc0] : UNACCENTED[code - 0xe0].toLowerCase();
}

/** Only a pattern takes a function, and only $1 to $9 are special. */
function replace(text: string, sought: unknown, replacement: unknown, all: boolean): string {
  if (!types.isRegExp(sought) && typeof replacement === "function")
    throw new Stop("a board's replace calls a function only for a pattern; give it a pattern, or the text to put in");
  if (!types.isRegExp(sought)) return replaceText(text, toText(sought), toText(replacement), all);
  let [result, copied] = ["", 0];
  for (const match of matchesOf(text, sought, all || flagsOf(sought).includes("g"))) {
    const groups = groupsOf(match);
    result += text.slice(copied, match.index);
    result +=
      typeof replacement === "function"
        ? toText(replacement(...groups, match.index, text))
        : toText(replacement).replace(
            /\$([^]?)/g,
            (_mark, next: string) => (/[1-9]/.test(next) ? groups[Number(next)] : undefined) ?? `$${next || "\0"}`,
          );
    copied = match.index + match[0].length;
  }
  return result + text.slice(copied);
}

/** There is no limit, and a pattern's groups are not kept. */
function split(text: string, separator: unknown): string[] {
  if (separator === undefined) return [text];
  if (!types.isRegExp(separator)) return splitAtText(text, toText(separator));
  const matches = matchesOf(text, separator, true);
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  return starts.map((start, index) => text.slice(start, matches[index]?.index));
}

/** The build can mend a pattern that it sees, but not one that the program puts together as it runs. */
function checkedRegExp(realm: Realm): unknown {
  const make = (target: RegExpConstructor, [source, flags = ""]: unknown[]): RegExp => {
    if (typeof source !== "string") throw new TypeError("Expecting String as first argument");
    const flaw = regexFlaw(source, toText(flags));
    if (flaw)
      throw new Stop(
        `the pattern /${source}/ ${flaw}, which a board gets wrong in a pattern made from text; write it as a literal`,
      );
    return new target(source, toText(flags));
  };
  const constructor = new Proxy(realm.RegExp, {
    construct: make,
    apply: (target, _this, values) => make(target, values),
  });
  install(realm.RegExp.prototype, { constructor });
  return constructor;
}

/** Returns the globals. */
export function installStrings(realm: Realm): Properties {
  const result = (groups: string[], index: number, input: string): string[] =>
    Object.assign(arrayIn(realm, groups), { index, input });

  function exec(pattern: RegExp, text: string): string[] | null {
    const copy = searcher(pattern, pattern.lastIndex);
    const match = copy.exec(text);
    pattern.lastIndex = flagsOf(pattern).includes("g") ? copy.lastIndex : 0;
    return match && result(groupsOf(match), match.index, text);
  }

  /** With the g flag, no match is an empty array. Text is sought as it stands, not as a pattern. */
  function match(text: string, sought: unknown): string[] | null | undefined {
    if (sought === undefined) return undefined;
    if (!types.isRegExp(sought)) {
      const part = toText(sought);
      const at = indexOf(text, part);
      return at < 0 ? null : result([part], at, part);
    }
    if (!flagsOf(sought).includes("g")) return exec(sought, text);
    return arrayIn(
      realm,
      matchesOf(text, sought, true).map(([whole]) => whole),
    );
  }

  const methods: Record<string, (text: string, ...values: unknown[]) => unknown> = {
    match,
    split: (text, separator) => arrayIn(realm, split(text, separator)),
    replace: (text, sought, replacement) => replace(text, sought, replacement, false),
    replaceAll: (text, sought, replacement) => replace(text, sought, replacement, true),
    concat: (text, ...values) =>
      text +
      joined(
        values.map((value) => (value === null ? "null" : value)),
        "",
      ),
    indexOf: (text, part, from) => indexOf(text, toText(part), from as number),
    includes: (text, part, from) => indexOf(text, toText(part), from as number) >= 0,
    startsWith: (text, part, at) => standsAt(text, toText(part), at as number),
    endsWith: (text, part, end = text.length) =>
      standsAt(text, toText(part), ((end as number) - toText(part).length) | 0),
    trim: (text) => text.replace(/^[ \t-\r]+|[ \t-\r]+$/g, ""),
    // These two take bytes for Latin-1, and so can spoil UTF-8.
    toUpperCase: (text) => text.replace(/[a-z\xe0-\xf6\xf8-\xfe]+/g, (letters) => letters.toUpperCase()),
    toLowerCase: (text) => text.replace(/[A-Z\xc0-\xd6\xd8-\xde]+/g, (letters) => letters.toLowerCase()),
    removeAccents: (text) => text.replace(/[\xc0-\xff]/g, withoutAccent),
  };
  for (const [name, method] of Object.entries(methods)) {
    const onThis: Callable = function (this: unknown, ...values) {
      return method(toText(this), ...values);
    };
    install(realm.String.prototype, { [name]: onThis });
  }
  takingPositions(realm.String.prototype, {
    ...{
      charAt: "i",
      charCodeAt: "i",
      slice: "iu",
      substring: "iu",
      substr: "iu",
      repeat: "i",
      padStart: "i",
      padEnd: "i",
    },
    ...{ indexOf: "-n", lastIndexOf: "-n", includes: "-n", startsWith: "-i", endsWith: "-n" },
  });

  installOwn(realm, realm.String, {
    fromCharCode: (...codes: unknown[]) => Buffer.from(codes.map(toInt)).toString("latin1"),
  });
  install(realm.RegExp.prototype, {
    exec(this: RegExp, text: unknown) {
      return exec(this, toText(text));
    },
    toString: defaultToString,
  });
  Object.defineProperty(realm.RegExp.prototype, "flags", {
    get(this: RegExp) {
      return flagsOf(this) || undefined;
    },
  });
  return { RegExp: checkedRegExp(realm) };
}
