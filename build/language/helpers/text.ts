// Capitals and small letters. Espruino's own take each byte for a Latin-1 letter, which spoils UTF-8.

/** For Latin, Greek and Cyrillic. Any other character stays. */
function inCase(code: number, isSmall: boolean): number {
  // The first and last capital of each run, and how far on its small letters are. At 1, the two take turns.
  const runs = [
    192, 214, 32, 216, 222, 32, 256, 302, 1, 306, 310, 1, 313, 327, 1, 330, 374, 1, 376, 376, -121, 377, 381, 1, 536,
    538, 1, 902, 902, 38, 904, 906, 37, 908, 908, 64, 910, 911, 63, 913, 929, 32, 931, 939, 32, 931, 931, 31, 1024,
    1039, 80, 1040, 1071, 32, 1168, 1214, 1,
  ];
  for (let at = 0; at < runs.length; at += 3) {
    const distance = runs[at + 2];
    const capital = isSmall ? code : code - distance;
    if (capital >= runs[at] && capital <= runs[at + 1] && (distance !== 1 || (capital - runs[at]) % 2 === 0))
      return isSmall ? code + distance : capital;
  }
  return code;
}

export function changeCase(text: string, method: "toUpperCase" | "toLowerCase"): string {
  if (typeof text !== "string" || !/[\x80-\xff]/.test(text)) return text[method]();
  const isSmall = method === "toLowerCase";
  return text.replace(/[A-z]+|[\xc3-\xd2][\x80-\xbf]/g, (part) => {
    const first = part.charCodeAt(0);
    if (first < 128) return part[method]();
    const code = inCase(((first & 31) << 6) + (part.charCodeAt(1) & 63), isSmall);
    return code === 223 && !isSmall ? "SS" : String.fromCharCode(192 + (code >> 6), 128 + (code & 63));
  });
}
