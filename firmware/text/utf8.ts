/** How many bytes a UTF-8 sequence with this first byte has; 1 if it starts none. */
function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point and the length of the first character in some bytes. What is not UTF-8 is one byte of Latin-1. */
export function firstCharacter(bytes: string): [number, number] {
  const lead = bytes.charCodeAt(0);
  const length = sequenceLength(lead);
  let codePoint = lead & (0x7f >> length);
  let at = 1;
  while (at < length && bytes.charCodeAt(at) >> 6 == 2) codePoint = (codePoint << 6) | (bytes.charCodeAt(at++) & 0x3f);
  // Below these, a shorter sequence would have done.
  const valid = at == length && codePoint >= [0x80, 0x800, 0x10000][length - 2];
  return valid ? [codePoint, length] : [lead, 1];
}
