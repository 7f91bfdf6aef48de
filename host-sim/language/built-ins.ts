// Holds a realm to the list of what a board has built in: no more, and no less.
import { install, isObject } from "./realm";
import { notSimulated } from "./stop";
import type { Properties, Realm } from "./realm";
import type { BuiltIns } from "../../build/espruino-globals";

/** What the language itself needs, and the properties that a board keeps on each pattern and DataView. */
const KEPT = new Set(
  "constructor length name prototype toString valueOf __proto__ source flags buffer byteLength byteOffset".split(" "),
);

const CLASSES = "Array ArrayBuffer Boolean DataView Function Number Object RegExp String".split(" ");

/** Takes out of a fresh realm whatever the board lacks. */
export function removeExtras(realm: Realm, { globals, members }: BuiltIns): void {
  const prune = (owner: object, listed?: ReadonlySet<string>): void => {
    for (const name of Object.getOwnPropertyNames(owner))
      if (!listed?.has(name) && !KEPT.has(name)) Reflect.deleteProperty(owner, name);
  };
  for (const name of CLASSES) {
    const constructor = Reflect.get(realm, name) as { prototype: object };
    prune(constructor, members.get(name));
    prune(constructor.prototype, members.get(`${name}.prototype`));
  }
  const typedArray = Object.getPrototypeOf(realm.Uint8Array) as { prototype: object };
  prune(typedArray);
  prune(typedArray.prototype, members.get("ArrayBufferView.prototype"));
  prune(realm.Math, members.get("Math"));
  prune(realm.JSON, members.get("JSON"));
  prune(realm, globals);
}

function fill(owner: unknown, ownerName: string, names: Iterable<string> = []): void {
  if (!isObject(owner)) return;
  for (const name of names)
    if (!(name in owner) && name !== "length") install(owner, { [name]: notSimulated(`${ownerName}.${name}`) });
}

/** Gives a global the members that the board has and the simulator does not. Each stops the run when it is called. */
export function fillGaps(name: string, value: unknown, { members }: BuiltIns): void {
  fill(value, name, members.get(name));
  if (typeof value === "function") fill(value.prototype, name, members.get(`${name}.prototype`));
}

/** Stands for a whole global, such as Graphics. */
export function missingGlobal(name: string, builtIns: BuiltIns): unknown {
  const standIn = notSimulated(name);
  fillGaps(name, standIn, builtIns);
  return standIn;
}

/** Stands for a library of the firmware, such as "crypto", if the board has it. */
export function missingLibrary(realm: Realm, name: string, { libraries }: BuiltIns): Properties | undefined {
  if (!libraries.has(name)) return undefined;
  const library = new realm.Object() as Properties;
  fill(library, `require("${name}")`, libraries.get(name));
  return library;
}
