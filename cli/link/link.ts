// Questions and answers over an Espruino console, whatever else the board's program is printing.
import { setTimeout as pause } from "node:timers/promises";
import { fromBytes } from "../../host-sim/program-runner";
import { BoardError, Busy, Silence, Unavailable, Unreachable } from "./errors";
import { SYNC, SYNC_TRIES, isRomLoader } from "./rom-loader";
import type { Port } from "./port";

/** Before a line: no echo and no result. */
const QUIET = "\x10";
const CLEAR_LINE = "\x15";
/** The space keeps the line from being empty, on which the Linux build takes Ctrl-C for "quit". */
const INTERRUPT = " \x03";

const ANSWER_LIMIT_MS = 10_000;
const GREETING_LIMIT_MS = 700;
const GREETINGS = 6;
const INTERRUPTIONS = 3;
const LONGEST_LINE = 1 << 16;
/** The most that one line carries. A board has to hold a whole line, and has little room for one. */
export const LINE_BYTES = 600;

const ANSWER = /<<charlcd (\w+) (.*)>>$/;
// eslint-disable-next-line no-control-regex -- cursor movements, flow control, and the prompt that they leave
const CONSOLE_NOISE = /\x1b\[[0-9;?]*[A-Za-z]|>?\x08 ?\x08?|[\r\x11\x13]/g;

/** A string of bytes as an expression that no quote, newline or control character in it can break out of. */
export function literal(bytes: string): string {
  return `atob("${Buffer.from(bytes, "latin1").toString("base64")}")`;
}

/** Makes the code to send, given a way to make the code that answers with the value of an expression. */
type Question = (answer: (expression: string) => string) => string;

export class Link {
  /** Takes each line that the board prints of its own accord. */
  onLine: (line: string) => void = () => undefined;
  /** Rejects when the port goes away. */
  readonly lost: Promise<never>;
  private readonly waiting = new Map<string, (json: string) => void>();
  private readonly session = Math.random().toString(36).slice(2, 6);
  private questions = 0;
  private unfinished = "";
  private heardAnything = false;
  private inRomLoader = false;
  /** A prompt follows each answer, and starts whatever line comes next. */
  private afterAnswer = false;

  constructor(private readonly port: Port) {
    port.stream.on("data", (bytes: Buffer) => this.receive(bytes.toString("latin1")));
    this.lost = new Promise((_, reject) => {
      const fail = (): void =>
        reject(new Unreachable(`${port.name}: the connection was lost; check the cable, and try again`));
      port.stream.on("close", fail).on("end", fail).on("error", fail);
    });
    this.lost.catch(() => undefined);
  }

  /** Waits until the console answers. From the third try on it interrupts whatever holds the board. */
  async greet(): Promise<void> {
    for (let attempt = 0; attempt < GREETINGS; attempt++)
      if (await this.answersAfter(attempt < 2 ? `${CLEAR_LINE}\n` : INTERRUPT)) return;
    for (let attempt = 0; attempt < SYNC_TRIES && !this.inRomLoader; attempt++) {
      this.send(SYNC);
      await pause(100);
    }
    const cause = this.inRomLoader
      ? "the ESP32 is waiting for a download in its ROM loader; let go of BOOT, take anything off GPIO0, and press reset (EN)"
      : this.heardAnything
        ? "what answers is not Espruino; check the port and --baud, or install Espruino on the board"
        : "no answer; reset the board, and check the port and --baud";
    throw new Unreachable(`${this.port.name}: ${cause}`);
  }

  /** The value of an expression, which must fit on one line and survive JSON. */
  async ask<T>(expression: string, limitMs = ANSWER_LIMIT_MS): Promise<T> {
    const { value, error } = await this.exchangeOrInterrupt<{ value: T; error?: string }>(
      (answer) => `try{${answer(`{value:${expression}}`)}}catch(e){${answer('{error:""+(e.message||e)}')}}`,
      limitMs,
    );
    if (error !== undefined) throw new BoardError(`the board says: ${fromBytes(error)}`);
    return value;
  }

  /** Runs one line in the global scope, and says whether it ran to its end. What it prints or throws goes to `onLine`. */
  run(code: string, limitMs = ANSWER_LIMIT_MS): Promise<boolean> {
    // Only the first answer counts.
    return this.exchangeOrInterrupt((answer) => `${code};${answer("true")}\n${QUIET}${answer("false")}`, limitMs);
  }

  /** Sets a variable on the board to a string of bytes, a line at a time. */
  async upload(variable: string, bytes: string): Promise<void> {
    const [board, { free, blocksize }] = await this.ask<[string, { free: number; blocksize: number }]>(
      "[process.env.BOARD,process.memory()]",
    );
    // Part of each block is a link to the next, and running the text takes room too. The Linux build's memory grows.
    const room = Math.floor((free * blocksize) / 2);
    if (bytes.length > room && board !== "LINUX")
      throw new Unavailable(
        `too long for the board's memory: it comes to ${bytes.length} bytes, and there is room for ${room}`,
      );
    for (let at = 0; at < bytes.length; at += LINE_BYTES)
      await this.ask(`!(${variable}${at ? "+=" : "="}${literal(bytes.slice(at, at + LINE_BYTES))})`);
  }

  /** Calls `reset` or `load`, which take effect only after their line, and waits until the board is back. */
  async restart(how: "reset" | "load", limitMs = ANSWER_LIMIT_MS): Promise<void> {
    await this.ask(`${how}()`);
    await pause(100);
    await this.ask("0", limitMs);
  }

  interrupt(): void {
    this.send(INTERRUPT);
  }

  close(): void {
    this.port.close();
  }

  private send(text: string): void {
    this.port.stream.write(Buffer.from(text, "latin1"));
  }

  private async answersAfter(keys: string): Promise<boolean> {
    this.send(keys);
    try {
      return await this.exchange<boolean>((answer) => answer("true"), GREETING_LIMIT_MS);
    } catch (error) {
      if (error instanceof Silence) return false;
      throw error;
    }
  }

  /** Silence is the cable's fault only if the board does not answer after Ctrl-C either. */
  private async exchangeOrInterrupt<T>(code: Question, limitMs: number): Promise<T> {
    try {
      return await this.exchange<T>(code, limitMs);
    } catch (error) {
      for (let attempt = 0; error instanceof Silence && attempt < INTERRUPTIONS; attempt++) {
        if (await this.answersAfter(INTERRUPT))
          throw new Busy(
            `the board was still busy running code after ${limitMs / 1000} s, and was interrupted; look for an endless loop`,
          );
      }
      throw error;
    }
  }

  private async exchange<T>(code: Question, limitMs: number): Promise<T> {
    const id = this.session + ++this.questions;
    let timer: NodeJS.Timeout | undefined;
    const answered = new Promise<string>((resolve, reject) => {
      this.waiting.set(id, resolve);
      const silence = (): void =>
        reject(
          new Silence(
            `${this.port.name}: the board stopped answering; check the cable, reset the board, and try again`,
          ),
        );
      if (limitMs < Infinity) timer = setTimeout(silence, limitMs);
    });
    // The mark is in two pieces, so that an echo of the question is not taken for the answer.
    this.send(`${QUIET}${code((expression) => `print("<"+"<charlcd ${id} "+JSON.stringify(${expression})+">>")`)}\n`);
    try {
      return JSON.parse(await Promise.race([answered, this.lost])) as T;
    } catch (error) {
      throw error instanceof SyntaxError
        ? new BoardError(`${this.port.name}: the answer was garbled; check the cable and --baud`)
        : error;
    } finally {
      clearTimeout(timer);
      this.waiting.delete(id);
    }
  }

  private receive(text: string): void {
    this.heardAnything = true;
    this.inRomLoader ||= isRomLoader(this.unfinished + text);
    const lines = (this.unfinished + text).split("\n");
    this.unfinished = lines.pop()!.slice(-LONGEST_LINE);
    for (const raw of lines) {
      // The console rubs out its prompt with a carriage return before a timer prints.
      const line = raw.replace(this.afterAnswer ? /^.*\r(?=.)|^>/ : /^.*\r(?=.)/, "").replace(CONSOLE_NOISE, "");
      const answer = ANSWER.exec(line);
      this.afterAnswer = answer !== null;
      if (answer) this.waiting.get(answer[1])?.(answer[2]);
      else if (line.trim() && line !== ">") this.onLine(fromBytes(line));
    }
  }
}
