// The far ends of the board's serial ports, with what has passed over each.
import { fromBytes } from "../../host-sim/program-runner";
import type { SerialState } from "./state";
import type { Board } from "../../host-sim/board/board";

const CHARACTERS_KEPT = 8000;
/** Starts what was sent to the board. */
const SENT_MARK = "> ";
const ESCAPES: Record<string, string | undefined> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  "\\": "\\",
};

/** Control characters become their pictures, but for the ends of lines. */
function visible(bytes: string): string {
  return fromBytes(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/[^\n\t -\uffff]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

/** Text as UTF-8, with the escapes of a string in JavaScript, and \e for ESC. Any other backslash stays. */
function bytesOf(text: string): string {
  return Buffer.from(text)
    .toString("latin1")
    .replace(
      /\\(?:(?:x|u00)([\da-fA-F]{2})|([0-3][0-7]{2}|0)|(.))/g,
      (whole, hex?: string, octal?: string, letter = "") =>
        hex || octal ? String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8)) : (ESCAPES[letter] ?? whole),
    );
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
    const bytes = bytesOf(text);
    this.add(port, `${/[^\n]$/.test(log) ? "\n" : ""}${SENT_MARK}${bytes.replace(/[\r\n]*$/, "\n")}`);
    this.board.serialLines.get(port)!.feed(bytes);
  }

  /** Without the console's port, for which the page has the console. */
  get state(): SerialState[] {
    const consolePort = (this.board.globals.E as { getConsole?(): unknown } | undefined)?.getConsole?.();
    return [...this.logs]
      .filter(([port]) => port !== consolePort)
      .map(([port, log]) => {
        const { baud } = this.board.serialLines.get(port)!;
        return { port, baud, isOpen: baud !== undefined || !port.startsWith("Serial"), log: visible(log) };
      });
  }

  private add(port: string, bytes: string): void {
    this.logs.set(port, (this.logs.get(port) + bytes).slice(-CHARACTERS_KEPT));
  }
}
