// Questions and answers over an Espruino console, whatever else the board's program is printing.
import { fromBytes } from "../../host-sim/program-runner";
import { BoardError } from "./errors";
import type { Port } from "./port";

/** Before a line: no echo and no result. */
const QUIET = "\x10";
const CLEAR_LINE = "\x15";
/** The space keeps the line from being empty, on which the Linux build takes Ctrl-C for "quit". */
const INTERRUPT = " \x03";

const ANSWER_LIMIT_MS = 10_000;
const GREETING_LIMIT_MS = 700;
const GREETINGS = 6;
const LONGEST_LINE = 1 << 16;

const ANSWER = /<<charlcd (\w+) (.*)>>$/;
// eslint-disable-next-line no-control-regex -- cursor movements, flow control, and the prompt that they leave
const CONSOLE_NOISE = /\x1b\[[0-9;?]*[A-Za-z]|>?\x08 ?\x08?|[\r\x11\x13]/g;

/** A string of bytes as an expression that no quote, newline or control character in it can break out of. */
export function literal(bytes: string): string {
  return `atob("${Buffer.from(bytes, "latin1").toString("base64")}")`;
}

class Silence extends BoardError {}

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
  /** A prompt follows each answer, and starts whatever line comes next. */
  private afterAnswer = false;

  constructor(private readonly port: Port) {
    port.stream.on("data", (bytes: Buffer) => this.receive(bytes.toString("latin1")));
    this.lost = new Promise((_, reject) => {
      const fail = (): void =>
        reject(new BoardError(`${port.name}: the connection was lost; check the cable, and try again`));
      port.stream.on("close", fail).on("end", fail).on("error", fail);
    });
    this.lost.catch(() => undefined);
  }

  /** Waits until the console answers. From the second try on it interrupts whatever holds the board. */
  async greet(): Promise<void> {
    for (let attempt = 0; attempt < GREETINGS; attempt++) {
      this.send(attempt < 2 ? `${CLEAR_LINE}\n` : INTERRUPT);
      try {
        if (await this.ask("process.version", GREETING_LIMIT_MS)) return;
      } catch (error) {
        if (!(error instanceof Silence)) throw error;
      }
    }
    throw new BoardError(
      this.heardAnything
        ? `${this.port.name}: what answers is not Espruino; check the port and --baud, or install Espruino on the board`
        : `${this.port.name}: no answer; reset the board, and check the port and --baud`,
    );
  }

  /** The value of an expression, which must fit on one line and survive JSON. */
  async ask<T>(expression: string, limitMs = ANSWER_LIMIT_MS): Promise<T> {
    const { value, error } = await this.exchange<{ value: T; error?: string }>(
      (answer) => `try{${answer(`{value:${expression}}`)}}catch(e){${answer('{error:""+(e.message||e)}')}}`,
      limitMs,
    );
    if (error !== undefined) throw new BoardError(`the board says: ${fromBytes(error)}`);
    return value;
  }

  /** Runs one line in the global scope. What it prints or throws goes to `onLine`. */
  async run(code: string, limitMs = ANSWER_LIMIT_MS): Promise<void> {
    await this.exchange((answer) => `${code}\n${QUIET}${answer("0")}`, limitMs);
  }

  /** Calls `reset` or `load`, which take effect only after their line, and waits until the board is back. */
  async restart(how: "reset" | "load"): Promise<void> {
    await this.ask(`${how}()`);
    await new Promise((resolve) => setTimeout(resolve, 100));
    await this.ask("0");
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

  private async exchange<T>(code: (answer: (expression: string) => string) => string, limitMs: number): Promise<T> {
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
