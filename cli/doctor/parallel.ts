// What is wrong with a parallel cable.
import type { Finding } from "./finding";
import type { ParallelSetup } from "../../config/setup";
import type { DataLines } from "../../firmware/tool-results";
import type { Link } from "../link/link";

export interface ParallelDiagnosis {
  findings: Finding[];
  /** The wiring as it really is, if the display can work at all. */
  wiring?: ParallelSetup;
}

function pinsCode({ rs, rw, e, data }: ParallelSetup): string {
  return `{rs:${rs},rw:${rw},e:${e},data:[${data.join()}]}`;
}

function* swaps(count: number): Generator<[number, number]> {
  for (let first = 0; first < count; first++)
    for (let second = first + 1; second < count; second++) yield [first, second];
}

export async function examineParallel(link: Link, wiring: ParallelSetup): Promise<ParallelDiagnosis> {
  const { data } = wiring;
  const name = (line: number): string => `DB${8 - data.length + line} (${data[line]})`;
  const problems = (texts: string[]): ParallelDiagnosis => ({
    findings: texts.map((text) => ({ level: "problem", text })),
  });
  if (wiring.e2) await link.ask(`digitalWrite(${wiring.e2},0)`);
  const { idle, reading } = await link.ask<DataLines>(`tool.dataLines(${pinsCode(wiring)})`);

  // The chip's own pull-ups may outweigh the board's pull-downs, but then they do on every line.
  const allHigh = idle.every(([, down]) => down);
  const stuck = idle.flatMap(([up, down], line) =>
    !up
      ? `${name(line)} is stuck low; look for a short to ground`
      : down && !allHigh
        ? `${name(line)} is stuck high; look for a short to the supply`
        : [],
  );
  if (stuck.length) return problems(stuck);
  if (!reading)
    return {
      findings: [
        {
          level: "warning",
          text: "no data line is shorted; with no rw pin the display cannot be read back, so judge by the test pattern",
        },
      ],
      wiring,
    };

  const loose = reading.flatMap(([up, down], line) =>
    up !== down ? `${name(line)} is not connected; the display does not drive it` : [],
  );
  if (loose.length === data.length)
    return problems([`the display does not answer; check its power, E (${wiring.e}) and RW (${wiring.rw})`]);
  if (loose.length) return problems(loose);

  const behaves = (candidate: ParallelSetup): Promise<boolean> => link.ask(`tool.behaves(${pinsCode(candidate)})`);
  if (await behaves(wiring))
    return { findings: [{ level: "ok", text: "the display reads back correctly on every data line" }], wiring };
  for (const [first, second] of swaps(data.length)) {
    const swapped = { ...wiring, data: data.with(first, data[second]).with(second, data[first]) };
    if (await behaves(swapped))
      return {
        ...problems([`${name(first)} and ${name(second)} are swapped; swap the wires, or use the config below`]),
        wiring: swapped,
      };
  }
  const reversed = { ...wiring, data: data.toReversed() };
  if (await behaves(reversed))
    return {
      ...problems(["the data lines are in reverse order; turn them round, or use the config below"]),
      wiring: reversed,
    };
  return problems([`the display answers, but wrongly; check RS (${wiring.rs}), and the order of the data lines`]);
}
