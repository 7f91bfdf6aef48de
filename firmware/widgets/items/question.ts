import { refuse } from "../../support/checks";
import { yesOrNo } from "../editors/yes-or-no";
import type { Kind } from "../../api/menu";

export function questionKind(): Kind<unknown> {
  return {
    check(item, owner) {
      if (!item.onyes) refuse(owner + "onyes", "a function", item.onyes);
    },
    select: (edit) =>
      yesOrNo(edit.item.question!, edit.words, (yes) => {
        edit.cancel();
        if (yes) edit.run(edit.item.onyes!);
      }),
  };
}
