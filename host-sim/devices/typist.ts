// Enters text as a person would: on the keypad, or by watching the glass while turning the wheel of a text entry.
import type { Hand } from "./hand";
import type { Glass } from "../display/glass";

/** Yields the milliseconds that are to pass before its next move. */
type Moves = Generator<number, void>;

/** In milliseconds: the rest after each key, and how many rests a busy program is given to answer one. */
const REST = 100;
const PATIENCE = 10;
/** The usual order of the wheel. A shortcut such as "a-m" stands for a run of it. */
const ORDER = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";
const LONGEST_WHEEL = 150;
/** What the wheel offers is in brackets, at the end of a row but for a mark of more lines. */
const OFFER = /\[(.|[^[]+)\][v^ ]*$/u;

function leadsTo(offer: string, character: string): boolean {
  const [first, wanted, last] = [offer[0], character, offer[2]].map((each) => ORDER.indexOf(each));
  return offer === character || (/^.-.$/.test(offer) && first >= 0 && first <= wanted && wanted <= last);
}

class Wheel {
  /** What has been seen, going up from where the wheel began. That is the word which finishes. */
  private readonly seen: string[] = [];
  private place = 0;

  constructor(
    private readonly hand: Hand,
    private readonly glass: Glass,
  ) {}

  *type(text: string): Moves {
    for (const character of text) {
      if (this.offer === undefined)
        throw new Error(`cannot type ${JSON.stringify(character)}: no text is being entered on the glass`);
      yield* character === "\n" ? this.finish() : this.take(character);
    }
    yield* this.goTo(0);
  }

  private get offer(): string | undefined {
    return this.glass.rows.map((row) => OFFER.exec(row)?.[1]).findLast(Boolean);
  }

  private *take(character: string): Moves {
    const known = this.seen.findIndex((offer) => leadsTo(offer, character));
    yield* this.goTo(known < 0 ? Math.max(this.seen.length - 1, 0) : known);
    while (!leadsTo((this.seen[this.place] ??= this.offer ?? ""), character)) {
      if (this.place > LONGEST_WHEEL) throw new Error(`this text entry does not offer ${JSON.stringify(character)}`);
      yield* this.goTo(this.place + 1);
    }
    if (this.offer !== character) yield* this.throughShortcut(character);
    yield* this.press("select");
    // A text that is full sends the wheel back to its beginning.
    if (this.offer !== this.seen[this.place]) this.place = 0;
  }

  private *throughShortcut(character: string): Moves {
    yield* this.press("select");
    const way = ORDER.indexOf(character) < ORDER.indexOf(this.offer ?? "") ? "up" : "down";
    for (let moves = 0; this.offer !== character; moves++) {
      if (moves > LONGEST_WHEEL) throw new Error(`this text entry does not offer ${JSON.stringify(character)}`);
      yield* this.press(way);
    }
  }

  private *finish(): Moves {
    yield* this.goTo(0);
    yield* this.press("select");
    this.seen.length = 0;
  }

  private *goTo(place: number): Moves {
    for (; this.place < place; this.place++) yield* this.press("up");
    for (; this.place > place; this.place--) yield* this.press("down");
  }

  private *press(key: string): Moves {
    const before = this.glass.rows.join();
    yield this.hand.press(key) + REST;
    for (let rests = 1; rests < PATIENCE && this.glass.rows.join() === before; rests++) yield REST;
  }
}

function* onKeypad(hand: Hand, keys: string[]): Moves {
  for (const key of keys) yield hand.press(key) + REST;
}

/** A line end finishes the text. */
export function typing(hand: Hand, glass: Glass, text: string): Moves {
  const { keypadKeys } = hand;
  const finish = keypadKeys.includes("#") ? "#" : "select";
  const keys = [...text].map((character) => (character === "\n" ? finish : character));
  const missing = keys.find((key) => !keypadKeys.includes(key));
  if (missing === undefined) return onKeypad(hand, keys);
  if (!["up", "down", "select"].every((key) => hand.has(key)))
    throw new Error(`the config's input has no key ${JSON.stringify(missing)}, nor up, down and select to choose it`);
  return new Wheel(hand, glass).type(text);
}
