// The bytes of pretokenised code, as Espruino's lexer numbers them.

export const FIRST_TOKEN = 0x8a;
export const TOKENS = `== === != !== <= << <<= >= >> >>> >>= >>>= += -= ++ -- *= /= %= &= && |= || ^= =>
  if else do while for break continue function return var let const this throw try catch finally true false null
  undefined new in instanceof switch case default delete typeof void`.split(/\s+/);

/** These are followed by a length of one byte or of two, and then by that many bytes. */
export const SHORT_STRING = 0xd1;
export const LONG_STRING = 0xd2;

/** The statement `undefined;`, packed. A packed program begins with it on a new line, and a module after `exports=`. */
export const PACKED_MARK = `${String.fromCharCode(FIRST_TOKEN + TOKENS.indexOf("undefined"))};`;
