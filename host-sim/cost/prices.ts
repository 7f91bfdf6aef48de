// What Espruino charges on a Pico. `node benchmark/cost/fit.js` measures these figures, and writes them here.

/** In nanoseconds. */
export const TIME = {
  // Reading code, whether it runs or is skipped
  token: 17,
  character: 782,
  quotedCharacter: 1140,
  /** A pretokenised string that is too long for one block. */
  rawString: 33800,
  /** Each part of an expression, unless it is skipped inside braces. */
  parsing: 2850,

  // Running it
  statement: 539,
  loopTurn: 991,
  keyListed: 30500,
  literal: 4550,
  fraction: 19700,
  variable: 7950,
  scopeSearched: 0,
  namePassed: 84,
  builtInGlobal: 38200,
  pin: 46500,
  operator: 11000,
  assignment: 4470,
  newEntry: 8080,
  newFunction: 0,
  newObject: 68700,
  call: 0,
  argument: 9920,
  entering: 46600,
  parameter: 10200,
  scopeCopied: 6960,
  event: 26700,

  // Looking into objects
  member: 8010,
  inherited: 27300,
  builtInOfText: 67300,
  builtInOfList: 86500,
  builtInOfClass: 62900,
  builtInOfObject: 54500,
  /** The search for a built-in member goes through the global variables several times. */
  globalPassed: 0,
  index: 3350,
  entryPassed: 1460,
  keyPassed: 6850,
  typedIndex: 15400,

  // The work of built-ins
  nativeCall: 0,
  characterPassed: 151,
  characterCopied: 454,
  characterSearched: 2820,
  /** For each character of a pattern, at each place where it is tried. */
  patternPassed: 1220,
  match: 163000,
  characterConverted: 1360,
  characterOfJson: 5300,
  partMade: 15300,
  elementMade: 9100,
  elementCopied: 6170,
  elementCompared: 12600,
  elementCalledBack: 14800,
  byteMade: 74,
  integerAsText: 12300,
  fractionAsText: 34900,
  calendar: 63400,
  series: 38200,
  longSeries: 175000,
  timer: 44400,
  promise: 318000,
  file: 32900,
  fileWritten: 1720000,
  collection: 6200000,
  /** A new error finds its line by reading its file from the start. */
  characterBeforeError: 2100,
};

/** In bytes. Espruino parses as it runs, so a call takes more stack for all that stands round it. */
export const STACK = {
  frame: 298,
  callback: 452,
  inArguments: 308,
  brackets: 109,
  inLiteral: 138,
  operand: 117,
  part: 17,
  block: 41,
  branch: 17,
  loop: 137,
  inStatement: 0,
};

export type Price = keyof typeof TIME;
