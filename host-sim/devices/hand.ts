// A hand on the configured input. It moves nothing but wires, and every contact bounces.
import { nearest } from "../../config/errors";
import { KEYS } from "../../config/input";
import { Contacts } from "./contacts";
import { ladderLevels } from "./shields";
import type { Board } from "../board/board";
import type { Input } from "../../config/input";
import type { Key } from "../../firmware/api";

/** In milliseconds. */
const PRESS = 100;
const LONG_PRESS = 700;
const DETENT = 10;
const SHORTEST_MOVE = 2;

/** Does something that lasts so many milliseconds, or its own time, and returns how long that is. */
type Gesture = (milliseconds?: number) => number;

export class Hand {
  private readonly contacts: Contacts;
  /** The encoder's transitions from where it started, once all the turns so far are done, and when that is. */
  private knob = { position: 0, restsAt: 0 };

  constructor(
    private readonly board: Board,
    private readonly input: Input = {},
    seed?: number,
    /** The keys that are down on the display's own board, if it has any. */
    private readonly plate?: Set<string>,
  ) {
    this.contacts = new Contacts(board.agenda, seed);
    if (input.ladder) board.pins.get(input.ladder).analog = ladderLevels(input).none;
  }

  /** Returns the milliseconds that it takes. */
  press(keyOrPin: string, milliseconds?: number): number {
    if (milliseconds !== undefined && !(milliseconds >= SHORTEST_MOVE && milliseconds < Infinity))
      throw new RangeError(`a press lasts ${SHORTEST_MOVE} ms or more, not ${milliseconds}`);
    return this.gestureFor(keyOrPin)(milliseconds);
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

  /** How many milliseconds `press` holds a key, unless it is told. */
  lengthOf(keyOrPin: string): number {
    this.gestureFor(keyOrPin);
    const isLong = keyOrPin === "back" && !(this.onButtons("back") ?? this.onLadder("back"));
    return isLong ? LONG_PRESS : PRESS;
  }

  /** Throws unless this is a key that the input has, or a pin. */
  gestureFor(name: string): Gesture {
    const key = KEYS.find((each) => each === name);
    if (!key && /^[a-z]/.test(name)) throw new Error(`there is no key "${name}"; ${nearest(name, KEYS)}`);
    const gesture = key
      ? (this.onButtons(key) ?? this.onLadder(key) ?? this.onPlate(key) ?? this.onEncoder(key))
      : this.onPin(name);
    if (!gesture) throw new Error(`the config's input has no key "${name}"`);
    return gesture;
  }

  private onPin(pin: string, usual = PRESS): Gesture {
    const { agenda, pins } = this.board;
    const wire = pins.get(pin);
    return (milliseconds = usual) => {
      this.contacts.press(wire, agenda.now, agenda.now + milliseconds * 1e6);
      return milliseconds;
    };
  }

  private onButtons(key: Key): Gesture | undefined {
    const pin = this.input.buttons?.[key];
    return pin ? this.onPin(pin) : undefined;
  }

  private onLadder(key: Key): Gesture | undefined {
    const { [key]: level, none } = ladderLevels(this.input);
    if (!this.input.ladder || level === undefined) return undefined;
    const wire = this.board.pins.get(this.input.ladder);
    return this.onContact(
      () => (wire.analog = level),
      () => (wire.analog = none),
    );
  }

  private onPlate(key: Key): Gesture | undefined {
    const { plate } = this;
    if (!plate || key === "back") return undefined;
    return this.onContact(
      () => plate.add(key),
      () => plate.delete(key),
    );
  }

  private onEncoder(key: Key): Gesture | undefined {
    const { encoder } = this.input;
    if (encoder && (key === "up" || key === "down"))
      return (milliseconds) => this.turn(key === "down" ? 1 : -1, milliseconds);
    if (!encoder?.button || (key !== "select" && key !== "back")) return undefined;
    return this.onPin(encoder.button, key === "back" ? LONG_PRESS : PRESS);
  }

  private onContact(close: () => void, open: () => void): Gesture {
    return (milliseconds = PRESS) => {
      const { now } = this.board.agenda;
      this.contacts.bounce(now, close, open);
      this.contacts.bounce(now + milliseconds * 1e6, open, close);
      return milliseconds;
    };
  }
}
