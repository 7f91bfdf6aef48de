// The questions that the build asks of the firmware's TypeScript.
import path from "node:path";
import ts from "typescript";

export interface Import {
  file: string;
  /** Each local name, with the name that it is exported by. A namespace import has none. */
  names: Map<string, string>;
  statement: ts.Node;
}

export const parse = (file: string, text: string): ts.SourceFile =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);

export function descendants<T extends ts.Node>(root: ts.Node, isWanted: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (isWanted(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** The imports that exist at run time. */
export function importsOf(source: ts.SourceFile): Import[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    if (statement.importClause?.isTypeOnly) return [];
    const target = path.resolve(source.fileName, "..", (statement.moduleSpecifier as ts.StringLiteral).text);
    const specifiers = descendants(statement, ts.isImportSpecifier);
    return {
      file: path.extname(target) ? target : `${target}.ts`,
      names: new Map(specifiers.map(({ name, propertyName = name }) => [name.text, propertyName.text])),
      statement,
    };
  });
}

function isExported(statement: ts.Statement): boolean {
  return (
    ts.canHaveModifiers(statement) && !!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)
  );
}

export function exportedFunctions(source: ts.SourceFile): ts.FunctionDeclaration[] {
  return source.statements.filter(ts.isFunctionDeclaration).filter(isExported);
}

/** The names of the exported functions and constants. */
export function exportedNames(source: ts.SourceFile): string[] {
  const constants = source.statements.filter(ts.isVariableStatement).filter(isExported);
  return [
    ...exportedFunctions(source),
    ...constants.flatMap(({ declarationList }) => declarationList.declarations),
  ].map(({ name }) => name!.getText());
}

/** The names that interfaces and object types declare. */
export function memberNames(root: ts.Node): string[] {
  return descendants(root, ts.isTypeElement).flatMap(({ name }) => name?.getText() ?? []);
}

export function callsTo(source: ts.SourceFile, name: string): ts.CallExpression[] {
  return descendants(source, ts.isCallExpression).filter(({ expression }) => expression.getText() === name);
}
