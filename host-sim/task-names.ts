// What to call a task that is the driver's own. Its code is minified, but each group still lies in one function.
import { parse } from "acorn";
import { CORE, groupsOf } from "../build/driver/groups";
import { select } from "../build/driver/select";
import { expandTokens } from "./board/pretokenised";
import type { FunctionPlace } from "./cost/ledger";
import type { Needs } from "../build/driver/select";

/** Any other group goes by the name of its folder. */
const NAMES: Record<string, string> = {
  "screen/healing": "heal",
  input: "keys",
  plate: "keys",
  "widgets/layers": "keys",
};

/** `stored` is the driver that was linked for `needs`. A function of its core gives no name. */
export function taskNames(needs: Needs, stored: string): (place: FunctionPlace) => string | undefined {
  let locate: ((place: FunctionPlace) => string | undefined) | undefined;
  return (place) => (locate ??= locator(needs, expandTokens(stored)))(place);
}

function locator(needs: Needs, code: string): (place: FunctionPlace) => string | undefined {
  const groups = [...new Set(groupsOf(select(needs)).values())].filter((group) => group !== CORE);
  // The functions that define the groups are the last, and in the same order.
  const { body } = parse(code, { ecmaVersion: "latest" });
  const makers = body.filter(({ type }) => type === "FunctionDeclaration").slice(-groups.length);
  return ({ line, column }) => {
    const offset = code.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column);
    const group: string | undefined = groups[makers.findIndex(({ start, end }) => start <= offset && offset < end)];
    return group && (NAMES[group] ?? group.split("/").at(-1));
  };
}
