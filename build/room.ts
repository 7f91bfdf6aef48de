// How an image's bytes divide among its features, and whether a board has room for them.
import { MAIN } from "./driver/library";
import { BuildError } from "./errors";
import { driverFiles, programImage, storedBytes } from "./image";
import type { Needs } from "./driver/select";
import type { Image } from "./image";
import type { Program } from "./program";
import type { Setup } from "../config/setup";

/** What each feature adds to those before it, as found by linking them in turn. */
export function features({ needs, files }: Image, version?: number): [name: string, bytes: number][] {
  const { [MAIN]: main, ...others } = needs.exports;
  const steps: [string, Partial<Needs>][] = [
    ["the display", { exports: main ? { [MAIN]: main } : {}, methods: [], letters: "" }],
    ["its methods", { methods: needs.methods }],
    [needs.letters === undefined ? "the whole font" : "letters", { letters: needs.letters }],
    ...Object.keys(others).map((name): [string, Partial<Needs>] => [name, { exports: { [name]: others[name] } }]),
  ];
  let sofar: Needs = { ...needs, exports: {} };
  let before = 0;
  const sizes = steps.map(([name, more]): [string, number] => {
    sofar = { ...sofar, ...more, exports: { ...sofar.exports, ...more.exports } };
    const added = storedBytes(driverFiles(sofar, version)) - before;
    before += added;
    return [name, added];
  });
  return [...sizes, ["the program", storedBytes(files) - before] as [string, number]].filter(([, bytes]) => bytes);
}

/** What would make an image fit so many bytes. */
export function shrinkingAdvice(setup: Setup, program: Program, image: Image, room: number): string {
  const sizeWith = (changes: Partial<Setup>): number =>
    storedBytes(programImage({ ...setup, ...changes }, program).files);
  const [lean, least] = [sizeWith({ lean: true }), sizeWith({ lean: true, include: [] })];
  if (lean <= room && !setup.lean) return `with lean: true in the config it takes ${lean} bytes, and fits`;
  const both = setup.lean ? "without include" : "with lean: true and without include";
  if (least <= room) return `${both} in the config it takes ${least} bytes, and fits`;
  const [first, second] = features(image).sort((a, b) => b[1] - a[1]);
  const largest = [first, second].filter(Boolean).map(([name, bytes]) => `${name} (${bytes})`);
  const even = setup.lean ? "" : "even with lean: true in the config, ";
  return `${even}${lean - room} bytes must go, or it needs a board with more Storage. The largest parts are ${largest.join(" and ")}`;
}

/** `taken` bytes of the Storage hold other files. */
export function refuseIfTooLarge(setup: Setup, program: Program, image: Image, capacity: number, taken = 0): void {
  const bytes = storedBytes(image.files);
  if (setup.board === "generic" || bytes <= capacity - taken) return;
  const others = taken ? `, of which other files take ${taken}` : "";
  throw new BuildError(
    `${program.name} takes ${bytes} bytes with the driver, more than the ${capacity} bytes of Storage that the board has${others}; ` +
      shrinkingAdvice(setup, program, image, capacity - taken),
  );
}
