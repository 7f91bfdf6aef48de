import type { Kind } from "../../api/menu";

export const switchKind: Kind<boolean> = {
  fit: (value) => (typeof value == "boolean" ? value : undefined),
  select: (edit) => edit.finish(!edit.item.value),
};
