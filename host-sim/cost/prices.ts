// What Espruino charges on a Pico. `node benchmark/cost/fit.js` measures these figures, and writes them here.

/** In nanoseconds. */
export const TIME = {
  // Reading code, whether it runs or is skipped
  token: 0,
  character: 790,
  quotedCharacter: 1150,
  /** A pretokenised string that is too long for one block. */
  rawString: 33900,
  /** Each part of an expression, unless it is skipped inside braces. */
  parsing: 2850,

  // Running it
  statement: 547,
  loopTurn: 771,
  keyListed: 30500,
  literal: 4540,
  fraction: 19700,
  variable: 7940,
  scopeSearched: 0,
  namePassed: 85,
  builtInGlobal: 38100,
  pin: 46400,
  operator: 10900,
  assignment: 4550,
  newEntry: 8000,
  newFunction: 0,
  newObject: 68800,
  call: 0,
  argument: 9920,
  entering: 46800,
  parameter: 10200,
  scopeCopied: 6790,
  event: 26500,

  // Looking into objects
  member: 7840,
  inherited: 27100,
  builtInOfText: 66900,
  builtInOfList: 86300,
  builtInOfClass: 62900,
  builtInOfObject: 54400,
  /** The search for a built-in member goes through the global variables several times. */
  globalPassed: 0,
  index: 3250,
  entryPassed: 1450,
  keyPassed: 6890,
  typedIndex: 14800,

  // The work of built-ins
  nativeCall: 0,
  characterPassed: 155,
  characterCopied: 453,
  characterSearched: 2840,
  /** For each character of a pattern, at each place where it is tried. */
  patternPassed: 1220,
  match: 163000,
  characterConverted: 1360,
  characterOfJson: 5300,
  partMade: 16900,
  elementMade: 9110,
  elementCopied: 6190,
  elementCompared: 12600,
  elementCalledBack: 14800,
  byteMade: 73,
  integerAsText: 12300,
  fractionAsText: 34700,
  calendar: 63500,
  series: 38200,
  longSeries: 175000,
  timer: 44500,
  promise: 319000,
  file: 32900,
  fileWritten: 1720000,
  collection: 6190000,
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
