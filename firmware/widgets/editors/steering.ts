import { meaningOf } from "../layers/keys";
import type { Editor } from "../../api/menu";

/** Gives a key to an editor. Returns true if the key cancels the edit. */
export function steer(editor: Editor, key: string, turn?: number, streak?: number): boolean | void {
  if (key.length == 1 && editor.type && editor.type(key)) return;
  key = meaningOf(key);
  // Clockwise is "down", and yet it raises a number, as "up" does on buttons.
  const down = editor.rises && !turn ? -1 : 1;
  if (key == "down" || key == "up") editor.move(key == "down" ? down : -down, streak || 0);
  else if (key == "left" && editor.rubOut) editor.rubOut();
  else if (streak) return;
  else if (key == "select" || key == "right") editor.select();
  else return key == "left" || key == "back";
}
