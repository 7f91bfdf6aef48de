// A hand on the configured input. It moves nothing but wires, and every contact bounces.
import { nearest } from "../../config/errors";
import { KEYS, inputPins } from "../../config/input";
import { Contacts } from "./contacts";
import { Switches } from "./switches";
import type { Board } from "../board/board";
import type { Input } from "../../config/input";
import type { Key } from "../../firmware/api";

/** In milliseconds. */
const PRESS = 100;
const LONG_PRESS = 700;
const DETENT = 10;
const SHORTEST_MOVE = 2;

export class Hand extends Switches {
  private readonly contacts: Contacts;
  /** The encoder's transitions from where it started, once all the turns so far are done, and when that is. */
  private knob = { position: 0, restsAt: 0 };

  constructor(
    private readonly board: Board,
    input: Input = {},
    seed?: number,
    plate?: Set<string>,
  ) {
    super(board.pins, input, plate);
    // The config's warning asks for these resistors.
    for (const [, pin] of inputPins(input))
      if (board.profile.pullLessPins?.includes(pin)) board.pins.get(pin).resistor = true;
    this.contacts = new Contacts(board.agenda, seed);
  }

  /** Returns the milliseconds that it takes. */
  press(keyOrPin: string, milliseconds?: number): number {
    if (milliseconds !== undefined && !(milliseconds >= SHORTEST_MOVE && milliseconds < Infinity))
      throw new RangeError(`a press lasts ${SHORTEST_MOVE} ms or more, not ${milliseconds}`);
    const usual = this.lengthOf(keyOrPin);
    const target = this.contactOf(keyOrPin) ? keyOrPin : this.onEncoder(keyOrPin)!;
    return typeof target === "number" ? this.turn(target, milliseconds) : this.hold(target, milliseconds ?? usual);
  }

  /** Clockwise, A leads B. Returns the milliseconds that it takes. */
  turn(detents: number, milliseconds = Math.abs(detents) * DETENT): number {
    const { encoder } = this.input;
    if (!encoder) throw new Error("there is nothing to turn: the config has no input.encoder");
    if (!Number.isInteger(detents)) throw new RangeError(`a turn is a whole number of detents, not ${detents}`);
    const transitions = Math.abs(detents) * (encoder.steps ?? this.input.steps ?? 4);
    if (!(milliseconds >= transitions * SHORTEST_MOVE && milliseconds < Infinity))
      throw new RangeError(`${detents} detents take ${transitions * SHORTEST_MOVE} ms or more, not ${milliseconds}`);

    const { agenda, pins } = this.board;
    const start = Math.max(agenda.now, this.knob.restsAt);
    let { position } = this.knob;
    for (let done = 0; done < transitions; done++) {
      // Going up from 0: A closes, B closes, A opens, B opens.
      const crossing = (detents > 0 ? position++ : --position) & 3;
      const wire = pins.get(crossing & 1 ? encoder.b : encoder.a);
      const [close, open] = [() => wire.connect(() => false), () => wire.connect(undefined)];
      const [to, fro] = crossing < 2 === detents > 0 ? [close, open] : [open, close];
      this.contacts.bounce(start + (done * milliseconds * 1e6) / transitions, to, fro);
    }
    this.knob = { position, restsAt: start + milliseconds * 1e6 };
    return (this.knob.restsAt - agenda.now) / 1e6;
  }

  has(keyOrPin: string): boolean {
    return (this.contactOf(keyOrPin) ?? this.onEncoder(keyOrPin)) !== undefined;
  }

  /** How many milliseconds to allow for a press. Throws unless this is a key that the input has, or a pin. */
  lengthOf(keyOrPin: string): number {
    if (this.contactOf(keyOrPin)) return PRESS;
    if (this.onEncoder(keyOrPin)) return keyOrPin === "back" ? LONG_PRESS : PRESS;
    if (/^[A-Z]\w/.test(keyOrPin)) throw new Error(`this board has no pin ${keyOrPin}`);
    if (/^[a-z]./.test(keyOrPin) && !KEYS.includes(keyOrPin as Key))
      throw new Error(`there is no key "${keyOrPin}"; ${nearest(keyOrPin, [...KEYS, ...this.keypadKeys])}`);
    throw new Error(`the config's input has no key "${keyOrPin}"`);
  }

  private hold(name: string, milliseconds: number): number {
    const { agenda } = this.board;
    const contact = this.contactOf(name)!;
    const [close, open] = [() => contact(true), () => contact(false)];
    this.contacts.bounce(agenda.now, close, open);
    this.contacts.bounce(agenda.now + milliseconds * 1e6, open, close);
    return milliseconds;
  }

  /** How to make a key with the knob: by turning it so far, or by pressing that pin. */
  private onEncoder(key: string): number | string | undefined {
    const { encoder } = this.input;
    if (encoder && (key === "up" || key === "down")) return key === "down" ? 1 : -1;
    return key === "select" || key === "back" ? encoder?.button : undefined;
  }
}
