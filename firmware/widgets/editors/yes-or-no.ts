import type { Editor, Words } from "../../api/menu";

/** It starts at No. A held key or a spin changes the answer only once. */
export function yesOrNo(label: string, words: Words, answer: (yes: boolean) => void): Editor {
  let yes = false;
  return {
    label,
    draft: () => ["", yes ? words.yes : words.no, ""],
    move(_, streak) {
      if (!streak) yes = !yes;
    },
    select: () => answer(yes),
  };
}
