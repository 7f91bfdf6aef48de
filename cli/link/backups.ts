// The copies that are kept of a user's files when ours take their names: NAME.bak, NAME.bak2 and so on.
import { BOOT_FILE } from "../../build/image";
import { copy, inspect, isSame, list } from "./storage";
import type { Link } from "./link";
import type { Stored } from "./storage";

const BOOT_STEM = BOOT_FILE.slice(1);

function backupName(name: string, number: number): string {
  return `${name === BOOT_FILE ? BOOT_STEM : name}.bak${number > 1 ? number : ""}`;
}

/** For each file that has copies among these names, the highest number, which is that of the latest. */
function latestNumbers(names: string[]): Map<string, number> {
  const latest = new Map<string, number>();
  for (const match of names.map((name) => /^(.+)\.bak([2-9]|[1-9]\d+)?$/.exec(name))) {
    if (!match) continue;
    const original = match[1] === BOOT_STEM ? BOOT_FILE : match[1];
    latest.set(original, Math.max(latest.get(original) ?? 0, Number(match[2] ?? 1)));
  }
  return latest;
}

/** The name of each file's latest copy. */
export function latestBackups(names: string[]): Map<string, string> {
  return new Map([...latestNumbers(names)].map(([name, number]) => [name, backupName(name, number)]));
}

/** Copies a file, unless its latest copy is the same already. Returns the copy's name. */
export async function keepCopy(link: Link, original: Stored): Promise<string> {
  const number = latestNumbers(await list(link)).get(original.name) ?? 0;
  const [latest] = number ? await inspect(link, [backupName(original.name, number)]) : [];
  if (isSame(latest, original)) return latest.name;
  const name = backupName(original.name, number + 1);
  await copy(link, original, name);
  return name;
}
