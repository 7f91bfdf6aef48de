// Every wire that a setup implies.
import { BOARDS } from "../../config/boards";
import { levelProblems } from "../../config/levels";
import { findPanel } from "../../config/panels";
import { ratingWarnings } from "../../config/ratings";
import { pinWarnings } from "../../config/warnings";
import { supplyFindings } from "../doctor/supplies";
import { backpackParts } from "./backpack";
import { BOARD_SUPPLY, FIVE_VOLTS, GROUND, supplyFor } from "./circuit";
import { directDisplay } from "./display";
import { keyParts } from "./keys";
import type { Lead, Part } from "./circuit";
import type { BoardName, Setup } from "../../config/setup";

export interface Plan {
  board: string;
  parts: Part[];
  notes: string[];
  /** What is printed on the board beside a pin or a supply, where that differs from its name. */
  marks: Map<string, string>;
}

const FIVE_VOLT_MARKS: Partial<Record<BoardName, string>> = {
  // Espruino's pinout calls it VBAT, but the pin that is marked Bat is another, and is dead on USB.
  pico: "VCC",
  "espruino-wifi": "VUSB",
  rp2040: "VBUS",
  rp2350: "VBUS",
};

const SHIFTERS = {
  slow: "Take one that is made for I2C, such as the common board of BSS138s.",
  fast: "Take a fast one, such as a TXS0108E with its OE at 3.3 V; a board of BSS138s is too slow for this bus.",
};

function marksOf(name: BoardName): Map<string, string> {
  const { id, pins, nodeMcu = {} } = BOARDS[name];
  const prefix = id.startsWith("RP") ? "GP" : id.startsWith("ESP32") ? "GPIO" : undefined;
  return new Map([
    [FIVE_VOLTS, FIVE_VOLT_MARKS[name] ?? "5V or VIN"],
    ...(prefix ? pins.map((pin) => [pin, pin.replace("D", prefix)] as const) : []),
    ...Object.entries(nodeMcu).flatMap(([mark, pin]) => (mark === "A0" ? [] : [[pin, `NodeMCU ${mark}`] as const])),
  ]);
}

function displayParts(setup: Setup): Part[] {
  const { options, wiring } = setup;
  const panel = findPanel(options);
  const hasBackpack = wiring.bus === "i2c" ? !panel.nativeI2c : "latch" in wiring;
  return wiring.bus !== "parallel" && hasBackpack ? backpackParts(setup, wiring, panel) : [directDisplay(setup, panel)];
}

const isShifted = ({ through = [] }: Lead): boolean => through.some(({ kind }) => kind === "shifter");

function shifterPart(channels: number, high: string, speed: keyof typeof SHIFTERS): Part {
  return {
    title: `Level shifter, ${channels} ${channels > 1 ? "channels" : "channel"}`,
    leads: [
      { name: "LV", from: BOARD_SUPPLY },
      { name: "HV", from: high },
      { name: "GND", from: GROUND },
    ],
    notes: [`The level shifter has its LV side towards the board. ${SHIFTERS[speed]}`],
  };
}

export function planFor(setup: Setup): Plan {
  const problems = levelProblems(setup);
  const needsShifter = new Set(problems.flatMap(({ pins }) => pins));
  const withShifter = (lead: Lead): Lead =>
    needsShifter.has(lead.from!) ? { ...lead, through: [{ kind: "shifter" }, ...(lead.through ?? [])] } : lead;
  const parts: Part[] = [...displayParts(setup), ...keyParts(setup)].map((part) => ({
    ...part,
    leads: part.leads.map(withShifter),
  }));
  const channels = parts.flatMap(({ leads }) => leads).filter(isShifted).length;
  // With no problem on the bus, it serves only the backlight.
  const high = problems.length ? supplyFor(setup.options.vdd) : FIVE_VOLTS;
  if (channels)
    parts.push(shifterPart(channels, high, problems.length && setup.wiring.bus !== "i2c" ? "fast" : "slow"));
  return {
    board: BOARDS[setup.board].title,
    parts,
    marks: marksOf(setup.board),
    notes: [
      ...parts.flatMap(({ notes = [] }) => notes),
      ...[
        ...problems.map(({ text }) => text),
        ...supplyFindings(setup).map(({ text }) => text),
        ...pinWarnings(setup),
        ...ratingWarnings(setup),
      ].map((text) => `${text.replace(/^[a-z-]+[ :,]/, (word) => word[0].toUpperCase() + word.slice(1))}.`),
    ],
  };
}

/** A supply or a pin, with its mark on the board. */
export function sourceTitle({ marks }: Plan, from: string): string {
  return marks.has(from) ? `${from} (${marks.get(from)})` : from;
}

/** What to say of a pin that no wire of its own goes to. */
export function unfedTitle({ name }: Lead, { leads }: Part): string {
  const isUsed = leads.some(({ from, through = [] }) =>
    [from, ...through.map((each) => ("leg" in each ? each.leg : ""))].some((text) => text?.includes(name)),
  );
  return !isUsed ? "leave open" : name === "VEE" ? "only the potentiometer" : "only the capacitor";
}
