// What `save()` keeps of a program's variables.
import { types } from "node:util";

/**
 * Returns the function that puts everything that can be reached from `root` back as it is now.
 * Node does not show what a closure holds, so such a variable keeps its latest value.
 */
export function snapshotOf(root: object): () => void {
  const restorers: (() => void)[] = [];
  const reached = new Set([root]);
  for (const object of reached) {
    if (types.isTypedArray(object)) {
      const bytes = Buffer.from(object.buffer, object.byteOffset, object.byteLength);
      const kept = Buffer.from(bytes);
      restorers.push(() => kept.copy(bytes));
      continue;
    }
    const kept = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(
      ([key, { enumerable }]) => enumerable || key === "length",
    );
    for (const [, { value }] of kept) if (Object(value) === value) reached.add(value);
    restorers.push(() => {
      const keys = new Set(kept.map(([key]) => key));
      for (const key of Object.keys(object))
        if (!keys.has(key) && !Reflect.deleteProperty(object, key)) Reflect.set(object, key, undefined);
      for (const [key, descriptor] of kept) if ("value" in descriptor) Reflect.set(object, key, descriptor.value);
    });
  }
  return () => restorers.forEach((restore) => restore());
}
