// The far ends of the board's serial ports, with what has passed over each.
import { fromBytes } from "../../host-sim/program-runner";
import type { SerialState } from "./state";
import type { Board } from "../../host-sim/board/board";

const CHARACTERS_KEPT = 8000;
/** Starts what was sent to the board. */
const SENT_MARK = "> ";

/** Control characters become their pictures, but for the ends of lines. */
function visible(bytes: string): string {
  return fromBytes(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/[^\n\t -\uffff]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

export class SerialLogs {
  private readonly logs = new Map<string, string>();

  /** A device that the setup has put on a line goes on answering. */
  constructor(private readonly board: Board) {
    for (const [port, line] of board.serialLines) {
      if (port.startsWith("Loopback")) continue;
      const device = line.onSend;
      this.logs.set(port, "");
      line.onSend = (bytes) => {
        this.add(port, bytes);
        device?.(bytes);
      };
    }
  }

  send(port: string, text: string): void {
    const log = this.logs.get(port);
    if (log === undefined) return;
    const bytes = Buffer.from(text).toString("latin1");
    this.add(port, `${/[^\n]$/.test(log) ? "\n" : ""}${SENT_MARK}${bytes.replace(/[\r\n]*$/, "\n")}`);
    this.board.serialLines.get(port)!.feed(bytes);
  }

  /** Without the console's port, for which the page has the console. */
  get state(): SerialState[] {
    const consolePort = (this.board.globals.E as { getConsole?(): unknown } | undefined)?.getConsole?.();
    return [...this.logs]
      .filter(([port]) => port !== consolePort)
      .map(([port, log]) => ({ port, baud: this.board.serialLines.get(port)!.baud, log: visible(log) }));
  }

  private add(port: string, bytes: string): void {
    this.logs.set(port, (this.logs.get(port) + bytes).slice(-CHARACTERS_KEPT));
  }
}
