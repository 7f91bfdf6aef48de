// Node's engine cannot be told how to add, or in what order to list keys. So the code that the simulator runs is
// rewritten to call hooks.ts for such things. No edit moves a line.
import { parse } from "acorn";
import { ancestor } from "acorn-walk";
import { insertion } from "../../build/edits";
import { ESPRUINO_GLOBALS } from "../../build/espruino-globals";
import { Charges } from "../cost/charges";
import { Source } from "../cost/source";
import { Editor } from "./editor";
import { leadingNumber, textToLong } from "./numbers";
import type { Edit } from "../../build/edits";
import type { Origin } from "../cost/source";
import type {
  Token,
  AnyNode,
  AssignmentExpression,
  Function as FunctionNode,
  Identifier,
  MemberExpression,
  Node,
} from "acorn";
import type { AncestorVisitors } from "acorn-walk";

/** The name under which instrumented code finds its hooks. */
export const HOOKS = "__espruino";

type CodeKind = Origin["kind"];

const OPERATORS = new Set("+ - * / % & | ^ << >> >>> == != < <= > >=".split(" "));

const hook = (name: string): string => ` ${HOOKS}.${name}(`;
const operator = (symbol: string): string => ` ${HOOKS}.operators["${symbol}"](`;

const nameOf = ({ computed, property }: MemberExpression): string | undefined =>
  computed ? undefined : (property as Identifier).name;

function operatorVisitors(editor: Editor, kind: CodeKind): AncestorVisitors<unknown> {
  function assignment(node: AssignmentExpression): void {
    const { left, right } = node;
    const symbol = node.operator.slice(0, -1);
    if (left.type === "Identifier" && OPERATORS.has(symbol)) {
      // The variable is read only once the right side has run.
      editor.replace(left.end, right.start, `=${hook("combine")}"${symbol}",`);
      editor.wrap(right, "", `,${left.name})`);
    }
    if (left.type !== "MemberExpression" || left.object.type === "Super") return;
    if (OPERATORS.has(symbol)) {
      editor.asArguments(left, right.start, `,"${symbol}",`);
      editor.wrap(node, hook("update"));
    } else if (left.computed || nameOf(left) === "length") {
      editor.asArguments(left, left.end, `)[${HOOKS}.key]`);
      editor.wrap(node, hook("prepare"), "");
    }
  }

  return {
    AssignmentExpression: assignment,
    BinaryExpression(node) {
      if (!OPERATORS.has(node.operator) && !(kind === "program" && /^[=!]==$/.test(node.operator))) return;
      editor.replace(node.left.end, node.right.start, ",");
      editor.wrap(node, operator(node.operator));
    },
    UnaryExpression(node) {
      const { argument } = node;
      if (node.operator === "typeof") {
        const name = argument.type === "Identifier" ? argument.name : "";
        const guard = name && `typeof ${name}=="undefined"?"undefined":`;
        editor.replace(node.start, argument.start, "");
        editor.wrap(node, `(${guard}${hook("typeOf")}`, `,"${name}"))`);
      } else if (node.operator === "delete" && argument.type === "MemberExpression") {
        editor.replace(node.start, argument.start, "");
        editor.asArguments(argument, argument.end, "");
        editor.wrap(node, hook("remove"));
      } else if (node.operator === "delete" && argument.type === "Identifier") {
        editor.wrap(node, `("${argument.name}" in global&&`);
      } else if (node.operator === "+") editor.wrap(argument, operator("number"));
      else if ("-~".includes(node.operator) && argument.type !== "Literal")
        editor.wrap(argument, operator(node.operator === "~" ? "|" : "-"), ",0)");
    },
    Literal({ value, raw, start, end }) {
      if (typeof value !== "number" || /^\d{1,15}$/.test(raw!)) return;
      const asRead = Number(textToLong(raw!) ?? leadingNumber(raw!)[0]);
      if (asRead !== value) editor.replace(start, end, asRead < 0 ? ` (${asRead})` : ` ${asRead} `);
    },
    TemplateLiteral: ({ expressions }) => expressions.forEach((part) => editor.wrap(part, `${hook("text")}(`, "))")),
  };
}

function objectVisitors(editor: Editor): AncestorVisitors<unknown> {
  return {
    ObjectExpression(node) {
      const keys = node.properties.flatMap((property) => {
        if (property.type !== "Property" || property.computed) return [];
        const { name, value } = property.key as { name?: string; value?: unknown };
        return [name ?? String(value)];
      });
      if (keys.some((key) => /^\d+$/.test(key))) editor.wrap(node, hook("ordered"), `,${JSON.stringify(keys)})`);
    },
    ForInStatement: ({ right }) => editor.wrap(right, `${hook("inOrder")}(`, "))"),
    MemberExpression(node, _state, ancestors) {
      const parent = ancestors.at(-2) as AnyNode;
      if (node.object.type === "Super" || ancestors.some(({ type }) => type === "ChainExpression")) return;
      const isChanged =
        (parent.type === "AssignmentExpression" && parent.left === node) ||
        (parent.type === "UnaryExpression" && parent.operator === "delete");
      if (nameOf(node) === "name") editor.wrap(node.object, hook("unnamed"));
      if (nameOf(node) === "bind" && parent.type === "CallExpression" && parent.callee === node)
        editor.wrap(node.object, hook("bindable"));
      // Once minified, a name in quotes has a dot instead.
      const isQuoted = node.property.type === "Literal" && typeof node.property.value === "string";
      if (!node.computed || isChanged || isQuoted) return;
      editor.asArguments(node, node.end, `)[${HOOKS}.key]`);
      editor.wrap(node, hook("lookUp"), "");
    },

    NewExpression({ callee, start, end }) {
      // Or `new` would take a hook for the constructor.
      if (callee.type === "MemberExpression") editor.wrap(callee, "(");
      // These give a plain value, even with `new`.
      const isWrapper = callee.type === "Identifier" && /^(String|Number|Boolean)$/.test(callee.name);
      if (isWrapper && end > callee.end) editor.replace(start, callee.start, " ");
    },
    Identifier(node, _state, ancestors) {
      if (node.name !== "arguments") return;
      const owner = ancestors.findLast(({ type }) => /^Function/.test(type)) as FunctionNode | undefined;
      if (owner) editor.wrap(node, hook("listOf"), `,${owner.params.length})`);
    },
  };
}

function flowVisitors(editor: Editor, kind: CodeKind): AncestorVisitors<unknown> {
  const loop = ({ body }: { body: Node }): void => editor.wrap(body, `{${hook("turn")});`, "}");

  return {
    WhileStatement: loop,
    DoWhileStatement: loop,
    ForStatement: loop,
    Function({ body }) {
      const first = body.type === "BlockStatement" && kind === "program" ? body.body[0] : undefined;
      if (first) editor.wrap(first, `${hook("pass")});`, "");
    },
    ReturnStatement({ argument }) {
      if (argument && kind === "program") editor.wrap(argument, `${hook("pass")}),`, "");
    },
    ConditionalExpression({ test }) {
      if (kind === "program") editor.wrap(test, hook("tested"));
    },
    // Node would keep the built-in that has this name.
    VariableDeclaration({ declarations }, _state, ancestors) {
      if (kind !== "program" || ancestors.length > 2) return;
      for (const { id, init } of declarations)
        if (!init && id.type === "Identifier" && ESPRUINO_GLOBALS.has(id.name)) editor.wrap(id, "", "=void 0");
    },
    ThrowStatement(node) {
      const argument = node.argument.type === "SequenceExpression" ? node.argument.expressions.at(-1)! : node.argument;
      const mayBeOld = argument.type === "Identifier" || argument.type === "MemberExpression";
      editor.wrap(argument, `${hook(mayBeOld ? "rethrown" : "thrown")}(`, "))");
    },
    CatchClause({ param, body }) {
      const name = param?.type === "Identifier" ? param.name : undefined;
      editor.wrap(body, name ? `{${name}=${hook("caught")}${name});` : `{${hook("caught")});`, "}");
    },
    CallExpression({ callee, arguments: [code] }) {
      if (callee.type === "Identifier" && callee.name === "eval" && code) editor.wrap(code, hook("code"));
    },
  };
}

/** The edits, in order. Code that does not parse gets none, and is left for the engine to report. */
export function instrumentation(code: string, origin: Origin): { edits: Edit[]; source?: Source } {
  const [editor, { kind }] = [new Editor(), origin];
  const onToken: Token[] = [];
  try {
    const tree = parse(code, {
      ecmaVersion: "latest",
      preserveParens: true,
      allowReturnOutsideFunction: true,
      onToken,
    });
    const source = new Source(code, onToken, origin);
    const { wrappings, opening } = new Charges(tree, source);
    // Each node gets these after its own edits, and before its parent's.
    const charge = (node: AnyNode): void => {
      for (const [before, after, inside] of wrappings.get(node) ?? [])
        editor.wrap(inside ? { start: node.start + 1, end: node.end - 1 } : node, before, after);
      wrappings.delete(node);
    };
    const visitors = { ...operatorVisitors(editor, kind), ...objectVisitors(editor), ...flowVisitors(editor, kind) };
    ancestor(tree, { ...visitors, Expression: charge, Statement: charge });
    return { edits: [insertion(0, opening), ...editor.edits], source };
  } catch (error) {
    if (error instanceof SyntaxError) return { edits: [] };
    throw error;
  }
}
