// What Espruino charges on a Pico. `node benchmark/cost/fit.js` measures these figures, and writes them here.

/** In nanoseconds. */
export const TIME = {
  // Reading code, whether it runs or is skipped
  token: 0,
  character: 789,
  quotedCharacter: 1150,
  /** A pretokenised string that is too long for one block. */
  rawString: 33900,
  /** Each part of an expression, unless it is skipped inside braces. */
  parsing: 2860,

  // Running it
  statement: 551,
  loopTurn: 860,
  keyListed: 30500,
  literal: 4530,
  fraction: 19600,
  variable: 7960,
  scopeSearched: 0,
  namePassed: 84,
  builtInGlobal: 38200,
  pin: 46800,
  operator: 10900,
  assignment: 4550,
  newEntry: 8010,
  newFunction: 0,
  newObject: 69500,
  call: 0,
  argument: 9420,
  entering: 48500,
  parameter: 11200,
  scopeCopied: 6740,
  event: 24900,

  // Looking into objects
  member: 7830,
  inherited: 26900,
  builtInOfText: 67500,
  builtInOfList: 85700,
  builtInOfClass: 62700,
  builtInOfObject: 52300,
  /** The search for a built-in member goes through the global variables several times. */
  globalPassed: 10,
  index: 3570,
  entryPassed: 1460,
  keyPassed: 6860,
  typedIndex: 14900,

  // The work of built-ins
  nativeCall: 0,
  characterPassed: 154,
  characterCopied: 456,
  characterSearched: 2900,
  characterMatched: 0,
  /** For each character of a pattern, at each place where it is tried. */
  patternPassed: 1200,
  match: 233000,
  characterConverted: 1360,
  characterOfJson: 5310,
  partMade: 16700,
  elementMade: 9530,
  elementCopied: 6160,
  elementCompared: 12600,
  elementCalledBack: 12600,
  byteMade: 73,
  integerAsText: 12300,
  fractionAsText: 35000,
  calendar: 65100,
  series: 48200,
  timer: 46200,
  promise: 320000,
  file: 33000,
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
