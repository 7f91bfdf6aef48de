// Makes what was typed at the console into a script that Node runs as a console should.
import { parse } from "acorn";
import { withByteStrings } from "../../build/byte-strings";
import { applyEdits, insertion } from "../../build/edits";
import type { Edit } from "../../build/edits";
import type { AnyNode } from "acorn";

/** Nothing if it does not parse. */
function statementsOf(code: string): AnyNode[] | undefined {
  try {
    return parse(code, { ecmaVersion: "latest" }).body;
  } catch {
    return undefined;
  }
}

/** On a board, `let` and `class` make ordinary globals, which can be declared again. */
function asVar(statement: AnyNode): Edit[] {
  const { start, end } = statement;
  if (statement.type === "ClassDeclaration")
    return [insertion(start, `var ${statement.id!.name}=`), insertion(end, ";")];
  const isLet = statement.type === "VariableDeclaration" && statement.kind === "let";
  return isLet ? [{ start, end: start + "let".length, text: "var" }] : [];
}

function nameDeclaredBy(statement?: AnyNode): string | undefined {
  const declared = statement?.type === "VariableDeclaration" ? statement.declarations.at(-1) : statement;
  return declared && "id" in declared && declared.id?.type === "Identifier" ? declared.id.name : undefined;
}

export function asScript(line: string): string {
  const asObject = `(${line.replace(/;\s*$/, "")}\n)`;
  const code = withByteStrings(/^\s*\{/.test(line) && statementsOf(asObject) ? asObject : line, "js");
  const statements = statementsOf(code) ?? [];
  // A declaration has a value too.
  const name = nameDeclaredBy(statements.at(-1));
  return applyEdits(code, statements.flatMap(asVar)) + (name ? `\n;${name}` : "");
}
