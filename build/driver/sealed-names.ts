// There are far more internal property names than letters. The objects of an interface that is tagged `@sealed` have
// no other properties, so a name that only it declares can take a letter that is in use on other objects.
import ts from "typescript";
import { BuildError, shortPath } from "../errors";
import { LETTERS } from "./linking";
import { descendants, memberNames } from "./syntax";
import type { Sources } from "./sources";

/** The short name of each long one. */
export type ShortNames = Record<string, string | false>;

const isSealed = (type: ts.InterfaceDeclaration): boolean =>
  ts.getJSDocTags(type).some(({ tagName }) => tagName.text === "sealed");

function refuseClashes(source: ts.SourceFile, names: ShortNames): void {
  for (const { properties } of descendants(source, ts.isObjectLiteralExpression)) {
    const keys = properties.flatMap(({ name }) => name?.getText() ?? []);
    if (new Set(keys.map((key) => names[key] || key)).size < keys.length)
      throw new BuildError(
        `${shortPath(source.fileName)}: two of { ${keys.join(", ")} } get one name; declare its type`,
      );
  }
}

export function withSealedNames(names: ShortNames, sources: Sources): ShortNames {
  const files = [...sources.values()];
  const declared = files.flatMap(memberNames);
  const isOwn = (name: string): boolean => name in names && declared.indexOf(name) === declared.lastIndexOf(name);
  const shorter = { ...names };
  for (const type of files.flatMap((file) => descendants(file, ts.isInterfaceDeclaration)).filter(isSealed)) {
    const members = type.members.map(({ name }) => name!.getText());
    const taken = members.filter((name) => !isOwn(name)).map((name) => names[name] ?? name);
    const free = [...LETTERS].filter((letter) => !taken.includes(letter));
    members.filter(isOwn).forEach((name, index) => (shorter[name] = free[index]));
  }
  for (const file of files) refuseClashes(file, shorter);
  return shorter;
}
