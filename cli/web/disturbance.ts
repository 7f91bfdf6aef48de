// A stray pulse or a brown-out from the page, and what becomes of it. A twin of the display gets every transfer but
// neither fault, so the display has healed when the two agree.
import { isDeepStrictEqual } from "node:util";
import { Display } from "../../host-sim/display/display";
import { Glass } from "../../host-sim/display/glass";
import { glassDots } from "../render/dots";
import { Transcript } from "../render/words";
import type { Rule, Violation } from "../../host-sim/display/journal";
import type { Simulation } from "../../host-sim/simulation";

/** What a correct program breaks when the display is not in the state that it believes. */
const CONSEQUENCES: Rule[] = ["busy", "contention", "DL", "shift"];
/** In milliseconds. A notice stays for long enough to be read, however soon the display heals. */
const READING_TIME = 3000;

/** What can be seen, and what decides where the next byte goes. */
function conditionOf(glass: Glass): unknown {
  const chips = glass.display.chips.map(({ heldHalf, registers: { eightBit, address, increment, shiftOnWrite } }) => [
    heldHalf,
    eightBit,
    address,
    increment,
    shiftOnWrite,
  ]);
  return [glassDots(glass, true), chips];
}

export class Disturbance {
  private readonly twin: Glass;
  private latest?: { what: string; at: number; hasHealed: boolean };

  constructor(private readonly simulation: Simulation) {
    const { board, display, glass } = simulation;
    const twin = new Display(display.panel);
    display.chips.forEach((chip, index) => {
      chip.twin = Object.assign(twin.chips[index], { serial: chip.serial, oscillator: chip.oscillator });
    });
    this.twin = new Glass(twin, glass.rom, new Map());
    board.onPowerUp.push(() => {
      twin.powerUp(board.clock.now);
      this.latest = undefined;
    });
  }

  strayPulse(): void {
    const { display, faults, glass, operations } = this.simulation;
    const [lastBefore, lostBefore] = [operations.at(-1), display.journal.violationCount];
    const latest = this.begin("A stray pulse gave the display half a byte, so it is out of step with the program.");
    faults.strayPulse();
    if (display.journal.violationCount > lostBefore)
      latest.what = "A stray pulse came while the display was busy, and was lost.";
    if (operations.at(-1) === lastBefore) return;
    const transcript = new Transcript(glass.rom, (line) => {
      latest.what = `The display took a stray pulse for this: ${line.replace(/^.*? ms +/, "")}.`;
    });
    transcript.add(operations.at(-1)!);
    transcript.end();
  }

  brownOut(): void {
    this.begin("A brown-out has reset the display, and the program does not know.");
    this.simulation.faults.brownOut();
  }

  /** Whether a violation is the fault's doing, and not the program's. */
  explains({ rule }: Violation): boolean {
    return this.latest?.hasHealed === false && CONSEQUENCES.includes(rule);
  }

  get notice(): string | undefined {
    const { latest, simulation } = this;
    if (!latest) return undefined;
    latest.hasHealed ||= isDeepStrictEqual(conditionOf(simulation.glass), conditionOf(this.twin));
    if (!latest.hasHealed) return `${latest.what} ${this.remedy}`;
    return performance.now() - latest.at < READING_TIME ? `${latest.what} All is well again.` : undefined;
  }

  private get remedy(): string {
    return this.simulation.setup.options.heal
      ? "Waiting for it to heal."
      : 'lcd.refresh() mends that, and the option "heal" does so by itself.';
  }

  private begin(what: string): { what: string } {
    this.latest = { what, at: performance.now(), hasHealed: false };
    return this.latest;
  }
}
