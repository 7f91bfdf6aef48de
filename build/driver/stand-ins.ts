// Writes what firmware/screen/stand-ins.d.ts declares.
import ts from "typescript";
import { exportedFunctions, memberNames } from "./syntax";

/** A function that has the name of one of `Lcd`'s methods, and takes the screen first, is that method. */
export function standInSource(api: ts.SourceFile, lazySources: ts.SourceFile[]): string {
  const methodNames = memberNames(
    api.statements.filter(ts.isInterfaceDeclaration).find(({ name }) => name.text === "Lcd")!,
  );
  const methods = lazySources
    .flatMap(exportedFunctions)
    .filter(({ name, parameters }) => methodNames.includes(name!.text) && parameters[0]?.name.getText() === "screen")
    .map((method) => ({
      name: method.name!.text,
      file: method.getSourceFile().fileName,
      // Each named parameter would take a block of RAM.
      values: method.parameters.slice(1).map((_, index) => `arguments[${index}]`),
    }));
  const imports = methods.map(({ name, file }) => `import { ${name} } from ${JSON.stringify(file)};`);
  const members = methods.map(
    ({ name, values }) => `${name}: function () { return ${name}(${["this", ...values]}); },`,
  );
  return [...imports, "export const standIns = {", ...members, "};"].join("\n");
}
