/** Ends a run where the simulator cannot go on. The program cannot catch it, since no board would throw it. */
export class Stop extends Error {}

/** Stands for a function that the board has, and the simulator does not. */
export function notSimulated(name: string): () => never {
  return function () {
    throw new Stop(`${name} is on the board, but is not simulated. A test can put its own in its place`);
  };
}
