// What the program can do with all of a menu's values at once.
import { resetItems, saveItems } from "../../settings/store";
import { cancel } from "../navigation";
import { forgetLines } from "../page";
import { draw } from "../session";
import { survey } from "./survey";
import type { Session } from "../types";

function showOutcome(session: Session, isSaved: boolean): boolean {
  session.unsaved = !isSaved;
  forgetLines(session.page);
  draw(session, true);
  return isSaved;
}

/** A value that is still being stepped has not been chosen yet. */
export function save(session: Session): boolean {
  const stepped = session.editor && session.editing!.wasSet && session.editing!.item;
  return showOutcome(session, saveItems(survey(session.root.entries).changeable.filter((item) => item != stepped)));
}

export function reset(session: Session): boolean {
  cancel(session);
  return showOutcome(session, resetItems(survey(session.root.entries).changeable));
}
