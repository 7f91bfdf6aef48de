import type { Field } from "../../api/fields";
import type { Kind } from "../../api/menu";

/** An item of a kind. Its value is put in the usual form; one that is wrong is left for the menu to refuse by its label. */
export function fieldOf<Value, Item extends Field<Value>>(kind: Kind<Value, Item>, options: Item): Item {
  const item = Object.assign({ kind }, options);
  item.value = kind.fit!(item.value, item) ?? item.value;
  return item;
}
