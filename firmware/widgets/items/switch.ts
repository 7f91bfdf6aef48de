import type { Kind } from "../../api/menu";

export function switchKind(): Kind<boolean> {
  return {
    fit: (value) => (typeof value == "boolean" ? value : undefined),
    select: (edit) => edit.finish(!edit.item.value),
  };
}
