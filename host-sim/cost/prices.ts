// What Espruino charges on a Pico. `node benchmark/cost/fit.js` measures these figures, and writes them here.

/** In nanoseconds. */
export const TIME = {
  // Reading code, whether it runs or is skipped
  token: 0,
  character: 791,
  quotedCharacter: 1180,
  /** A pretokenised string that is too long for one block. */
  rawString: 33800,
  /** Each part of an expression, unless it is skipped inside braces. */
  parsing: 2860,

  // Running it
  statement: 549,
  loopTurn: 547,
  keyListed: 30600,
  literal: 4430,
  fraction: 19700,
  variable: 7830,
  scopeSearched: 0,
  namePassed: 86,
  builtInGlobal: 33500,
  pin: 46300,
  operator: 11100,
  assignment: 4560,
  newEntry: 8000,
  newFunction: 0,
  newObject: 76600,
  call: 1860,
  argument: 10000,
  entering: 44700,
  parameter: 9810,
  scopeCopied: 6860,
  event: 19000,

  // Looking into objects
  member: 8560,
  inherited: 26800,
  builtInOfText: 67300,
  builtInOfList: 84800,
  builtInOfClass: 61600,
  builtInOfObject: 57100,
  /** The search for a built-in member goes through the global variables several times. */
  globalPassed: 1,
  index: 3000,
  entryPassed: 1450,
  keyPassed: 6700,
  typedIndex: 15100,

  // The work of built-ins
  nativeCall: 0,
  characterPassed: 150,
  characterCopied: 452,
  characterSearched: 2860,
  characterMatched: 6470,
  /** For each character of a pattern, at each place where it is tried. */
  patternPassed: 100,
  match: 150000,
  characterConverted: 1340,
  characterOfJson: 5290,
  partMade: 30000,
  elementMade: 9690,
  elementCopied: 6150,
  elementCompared: 12500,
  elementCalledBack: 16700,
  byteMade: 64,
  integerAsText: 12100,
  fractionAsText: 34600,
  calendar: 58900,
  series: 37600,
  timer: 48700,
  promise: 305000,
  file: 59100,
  fileWritten: 1900000,
  collection: 5000000,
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
