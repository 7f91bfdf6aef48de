// What to call a task that is the driver's own. Its code is minified, but its functions keep their order.
import { parse } from "acorn";
import { CORE, groupsOf, isCore } from "../build/driver/groups";
import { library } from "../build/driver/library";
import { select } from "../build/driver/select";
import { Lines } from "../build/lines";
import { expandTokens } from "./board/pretokenised";
import type { FunctionPlace } from "./cost/ledger";
import type { Needs } from "../build/driver/select";

/** Any other folder goes by its own name. */
const NAMES: Record<string, string> = {
  "screen/healing": "heal",
  input: "keys",
  plate: "keys",
  "widgets/layers": "keys",
};

/** `stored` is the driver that was linked for `needs`. A function of its core gives no name. */
export function taskNames(needs: Needs, stored: string): (place: FunctionPlace) => string | undefined {
  let locate: ((place: FunctionPlace) => string | undefined) | undefined;
  return (place) => (locate ??= locator(needs, expandTokens(stored).code))(place);
}

function locator(needs: Needs, code: string): (place: FunctionPlace) => string | undefined {
  const { units } = library();
  const groups = groupsOf(select(needs));
  // The core's functions come first, and then those that define the groups.
  const folders = [
    ...[...groups].flatMap(([name, group]) => (group === CORE && units[name].isFunction ? units[name].folder : [])),
    ...new Set([...groups.values()].filter((group) => group !== CORE)),
  ];
  const functions = parse(code, { ecmaVersion: "latest" }).body.filter(({ type }) => type === "FunctionDeclaration");
  const lines = new Lines(code);
  return (place) => {
    const offset = lines.offsetOf(place);
    const folder: string | undefined =
      folders[functions.findIndex(({ start, end }) => start <= offset && offset < end)];
    return folder && !isCore(folder) ? (NAMES[folder] ?? folder.split("/").at(-1)) : undefined;
  };
}
