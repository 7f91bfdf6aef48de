// The REPL's side of the keyboard, or of a pipe.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { evaluate } from "./evaluate";
import { Busy, Unavailable } from "./link/errors";
import { espruinoTools } from "./link/espruino-tools";
import { LineSorter } from "./link/line-sorter";
import type { Flashed } from "./link/line-sorter";
import type { Link } from "./link/link";
import type { Lcd } from "../firmware/api";

const HISTORY_FILE = path.join(os.homedir(), ".charlcd_history");

/** An object, so that the compiler notices when the interface gains a member. */
const MEMBERS: Record<keyof Lcd, "(" | ""> = {
  backlight: "(",
  clear: "(",
  close: "(",
  cols: "",
  command: "(",
  contrast: "(",
  createChar: "(",
  cursor: "(",
  display: "(",
  home: "(",
  mode: "(",
  moveCursor: "(",
  print: "(",
  printRaw: "(",
  put: "(",
  read: "(",
  refresh: "(",
  rows: "",
  scroll: "(",
  setCursor: "(",
  show: "(",
};

export function complete(line: string): [string[], string] {
  const typed = /\blcd\.\w*$/.exec(line)?.[0];
  const all = Object.entries(MEMBERS).map(([name, bracket]) => `lcd.${name}${bracket}`);
  return typed ? [all.filter((member) => member.startsWith(typed)), typed] : [[], line];
}

function openKeyboard(): readline.Interface {
  const history = fs.existsSync(HISTORY_FILE) ? fs.readFileSync(HISTORY_FILE, "utf8").split("\n") : [];
  const input = readline.createInterface({
    input: process.stdin,
    output: process.stdout,
    completer: complete,
    history,
    historySize: 500,
  });
  // A home folder that cannot be written costs only the history.
  return input.on("history", (lines) => fs.writeFile(HISTORY_FILE, lines.join("\n"), { mode: 0o600 }, () => undefined));
}

/** What cannot be on any glass is not sent: no panel has over 4 rows, or 40 cells of a letter and its accents. */
function showCode(line: string): string {
  const rows = stripVTControlCharacters(line)
    .split("\t", 4)
    .map((row) => [...row].slice(0, 40 * 3).join(""));
  return `lcd.show(${JSON.stringify(rows)})`;
}

export interface Conversation {
  /** Each line is text to show, with tabs between its rows, rather than code. */
  text?: boolean;
  /** Makes ready whatever the code of an entry mentions. */
  beforeCode?: (code: string) => Promise<void>;
  afterLine?: () => void;
  flashed?: Flashed;
}

/** Runs each entry on the board until the input ends. Returns 1 if a piped one threw. */
export async function converse(link: Link, { text, beforeCode, afterLine, flashed }: Conversation): Promise<number> {
  const keyboard = process.stdin.isTTY;
  const input = keyboard ? openKeyboard() : readline.createInterface({ input: process.stdin, crlfDelay: Infinity });
  let entry = "";
  let running = false;
  let failed = false;

  function prompt(): void {
    input.setPrompt(entry ? "... " : "> ");
    if (keyboard && !running) input.prompt(true);
  }

  function print(stream: NodeJS.WriteStream, line: string): void {
    stream.write(`${keyboard ? "\r\x1b[K" : ""}${line}\n`);
    prompt();
  }

  function complain(line: string): void {
    failed = true;
    print(process.stderr, line);
  }

  const sorter = new LineSorter((line) => print(process.stdout, line), complain, flashed);

  async function run(): Promise<void> {
    const code = text ? showCode(entry.slice(0, -1)) : entry;
    [entry, running] = ["", true];
    try {
      await beforeCode?.(code);
      const threw = code.trim() !== "" && !(await evaluate(link, code, keyboard ? Infinity : undefined));
      sorter.settle(threw);
      failed ||= threw;
    } catch (error) {
      if (!(error instanceof Busy || error instanceof Unavailable)) throw error;
      complain(`error: ${error.message}`);
    }
    running = false;
    afterLine?.();
  }

  async function readEntries(): Promise<void> {
    prompt();
    for await (const line of input) {
      entry += `${line}\n`;
      if (text || espruinoTools().countBrackets(entry) <= 0) await run();
      prompt();
    }
    if (entry && !keyboard) await run();
  }

  link.onLine = sorter.take;
  // Ctrl-C stops what runs, or drops what has been typed, or else leaves.
  input.on("SIGINT", () => {
    if (running) return link.interrupt();
    if (!entry && !input.line) return input.close();
    entry = "";
    input.write(null, { ctrl: true, name: "e" });
    input.write(null, { ctrl: true, name: "u" });
    prompt();
  });
  try {
    await Promise.race([readEntries(), link.lost]);
  } finally {
    input.close();
  }
  return failed && !keyboard ? 1 : 0;
}
