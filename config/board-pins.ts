// Judging the pins of a setup by what its board can do with each.
import { markedPins, refusalOf } from "./board-profile";
import { BOARDS } from "./boards";
import { InputError } from "./errors";
import { allPinsOf } from "./setup";
import type { BoardProfile, PinUse } from "./board-profile";
import type { Setup } from "./setup";

/** What is asked of the pin that this key names. */
export function usesOf({ wiring }: Setup, key: string): PinUse[] {
  if (key === "input.ladder") return ["analog"];
  if (key === "input.encoder.b") return ["key"];
  if (key.startsWith("input.keypad.rows")) return ["output", "openDrain"];
  if (key.startsWith("input.keypad.cols")) return ["key", "watch", "column"];
  if (key.startsWith("input.")) return ["key", "watch"];
  if (key === "wiring.backlight" && wiring.backlightMode === "open-drain") return ["output", "openDrain"];
  if (key === "wiring.scl" || key === "wiring.sda") return ["output", "openDrain"];
  const isRead = key.startsWith("wiring.data") && wiring.bus === "parallel" && wiring.rw;
  return isRead ? ["output", "key"] : ["output"];
}

/** With its mark on a NodeMCU, which is another number. */
export function pinTitle(board: BoardProfile, pin: string): string {
  const [mark] = [...markedPins(board)].find(([, each]) => each === pin) ?? [];
  return mark ? `${pin} (${mark})` : pin;
}

/** The same setup, with the chip's own name in place of each such as "NodeMCU.D5". */
export function withChipPins(setup: Setup): Setup {
  const marks = markedPins(BOARDS[setup.board]);
  const renamed = <Part>(part: Part): Part =>
    JSON.parse(JSON.stringify(part), (_, value: unknown) => marks.get(value as string) ?? value) as Part;
  return marks.size
    ? { ...setup, wiring: renamed(setup.wiring), ...(setup.input && { input: renamed(setup.input) }) }
    : setup;
}

/** Why the board cannot do that with a pin that it has, if it cannot. */
export function unfitness(board: BoardProfile, pin: string, uses: PinUse[]): string | undefined {
  const reason = refusalOf(board, pin) ?? uses.map((use) => board.unfit?.[use]?.[pin]).find(Boolean);
  return reason ?? (uses.includes("analog") && board.analogPins?.includes(pin) === false ? "is not analog" : undefined);
}

function analogAdvice(board: BoardProfile, pin: string): string {
  const usable = board.analogPins!.filter((each) => !refusalOf(board, each));
  return usable.length
    ? `the ${board.title} cannot measure a voltage on ${pinTitle(board, pin)}; use one of ${usable.join(", ")}`
    : `the ${board.title} cannot measure a voltage on any pin under Espruino; use buttons or an encoder`;
}

/** Why the pin will not do, and what will. */
function refusalFor(board: BoardProfile, pin: string, uses: PinUse[]): string | undefined {
  if (!board.pins.includes(pin)) return `the ${board.title} has no pin ${pin}; is "board" right?`;
  const reason = unfitness(board, pin, uses);
  if (!reason) return undefined;
  if (uses.includes("analog")) return analogAdvice(board, pin);
  const mayBeMark = board.nodeMcu?.[pin] && board.flashPins?.includes(pin);
  const advice = mayBeMark ? `for the pin that is marked ${pin}, write "NodeMCU.${pin}"` : "choose another pin";
  return `${pinTitle(board, pin)} ${reason}; ${advice}`;
}

function checkInterrupts(setup: Setup): void {
  const watched = allPinsOf(setup).filter(([key]) => usesOf(setup, key).includes("watch"));
  for (const [key, pin] of watched) {
    const [firstKey, first] = watched.find(([, other]) => other.slice(1) === pin.slice(1))!;
    if (first !== pin)
      throw new InputError(
        `${key}: on the ${BOARDS[setup.board].title}, ${pin} shares its interrupt with ${first} (${firstKey}); choose a pin with another number`,
      );
  }
}

export function checkPins(setup: Setup): void {
  const board = BOARDS[setup.board];
  const users = new Map<string, string>();
  for (const [key, pin] of allPinsOf(setup)) {
    const refusal = refusalFor(board, pin, usesOf(setup, key));
    if (refusal) throw new InputError(`${key}: ${refusal}`);
    if (users.has(pin)) throw new InputError(`${key}: ${pinTitle(board, pin)} is already ${users.get(pin)}`);
    users.set(pin, key);
  }
  if (board.quirks.sharedWatches) checkInterrupts(setup);
}
