import type { Kind } from "../../api/menu";

export const submenuKind: Kind<unknown> = {
  text: (value) => (value as string) ?? "→",
  select: (edit) => edit.open(() => edit.item.menu!),
};
