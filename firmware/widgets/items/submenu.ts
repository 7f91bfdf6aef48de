import type { Kind } from "../../api/menu";

export function submenuKind(): Kind<unknown> {
  return {
    text: (value) => (value as string) ?? "→",
    select: (edit) => edit.open(() => edit.item.menu!),
  };
}
