// Backlight chips are known by their addresses alone: a read can hang one, and a write could upset a stranger.
import { addressText } from "../../config/hex";
import { LIGHT_BOARDS, lightChipAt, possibleChips } from "../../config/lights";
import { findPanel } from "../../config/panels";
import type { Finding } from "./finding";
import type { FittedChip } from "../../config/lights";
import type { Setup } from "../../config/setup";

/** A PCA9633 answers here as well, until it has been set up. */
const ALL_CALL = 0x70;

/** What may be at an address, if a backlight chip can be. */
export function lightTitle(address: number): string | undefined {
  if (address === ALL_CALL) return "not a character display; a PCA9633 answers here too, until it is set up";
  const name = lightChipAt(address);
  return name && `possibly the backlight chip "${name}" (${LIGHT_BOARDS[name]})`;
}

function listed(chips: FittedChip[]): string {
  return chips.map(({ name, address }) => `"${name}" at ${addressText(address)}`).join(", ");
}

/** The same display with no backlight chip, so that it can be connected. */
function withoutChip(setup: Setup): Setup {
  const { lamps, cols, rows, controller } = findPanel(setup.options);
  const plain = lamps && { panel: `${cols}x${rows}`, controller: controller as Setup["options"]["controller"] };
  return { ...setup, options: { ...setup.options, ...plain, backlightChip: undefined, backlightAddress: undefined } };
}

/** Compares the chips that the setup names with the addresses that answered, and returns a setup that can be tried. */
export function examineLights(setup: Setup, answered: number[]): { findings: Finding[]; working: Setup } {
  const expected = possibleChips(findPanel(setup.options), setup.options);
  const present = expected.filter(({ address }) => answered.includes(address));
  const findings: Finding[] = [];
  const say = (level: Finding["level"], text: string): number => findings.push({ level, text: `backlight: ${text}` });
  if (present.length === 1) say("ok", `${listed(present)} answers`);
  if (present.length > 1)
    say("warning", `${listed(present)} all answer, so one is another device; name the right one with backlightChip`);
  if (expected.length && !present.length) say("problem", `nothing answers for ${listed(expected)}`);
  for (const address of present.length ? [] : answered) {
    const name = lightChipAt(address);
    const setting = `backlightChip: "${name}", backlightAddress: ${addressText(address)}`;
    if (name) say("warning", `${addressText(address)} is left alone; if the light stays dark, add ${setting}`);
  }
  return { findings, working: expected.length && present.length !== 1 ? withoutChip(setup) : setup };
}
