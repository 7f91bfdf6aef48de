import type { Prepare } from "../../text/types";
import type { Screen } from "../screen";

/** Writes codes at the cursor in reading order, and moves it on. */
export function flow(screen: Screen, codes: string, prepare?: Prepare): void {
  if (screen.follow && screen.follow(codes, prepare)) return;
  for (let at = 0; codes[at];) {
    if (screen.column == screen.cols) {
      screen.column = 0;
      screen.line = (screen.line + 1) % screen.rows;
    }
    const run = codes.substr(at, screen.cols - screen.column);
    const position = screen.starts[screen.line] + screen.column;
    screen.asked[screen.line] = undefined;
    screen.surface.inscribe(prepare ? prepare(run, position) : run, position);
    screen.column += run.length;
    at += run.length;
  }
}
