// What a terminal of 8 columns and 2 rows shows after a text. The codes are those of ECMA-48.
const bytesOf = (text) => Buffer.from(text).toString("latin1");

const CASES = [
  ["scrolls up", "one\ntwo\r\nthree", ["two", "three"]],
  ["wraps a long line", "0123456789abcdefXY", ["89abcdef", "XY"]],
  ["makes no empty row after a full one", "01234567\r\nx", ["01234567", "x"]],
  ["stays on a full last row", "0123456789abcdef", ["01234567", "89abcdef"]],
  ["overwrites after a return", "head\n 5%\r10%\r01234567\rx", ["head", "x1234567"]],
  ["steps back without erasing", "\babc\b\bX\n01234567\b \b", ["aXc", "0123456"]],
  ["goes to a tab stop", "a\tb", ["a", "b"]],
  ["clears at a form feed", "old\nold\fnew", ["new", ""]],
  ["places the cursor", "\x1b[2;3Ha\x1b[Hb\x1b[;5fc\x1b[99;99Hd", ["b   c", "  a    d"]],
  ["moves the cursor", "\x1b[B\x1b[3Ca\x1b[Ab\x1b[4Dc\x1b[7Gd\x1b[Ee", [" c  b d", "e  a"]],
  ["saves the cursor", "a\x1b7\nb\x1b8c\x1b[s\nd\x1b[ue", ["ace", "d"]],
  ["erases in a row", "abcdef\x1b[3D\x1b[K\nabcdef\x1b[3D\x1b[1K", ["abc", "    ef"]],
  ["erases below", "abcdef\nabc\x1b[1;3H\x1b[J", ["ab", ""]],
  ["erases above", "abcdef\nabcd\x1b[2;2H\x1b[1J", ["", "  cd"]],
  ["erases all", "abc\ndef\x1b[2J\x1b[Hxyz\x1b[2K!", ["   !", ""]],
  ["swallows other codes", "\x1b[1;38;5;196ma\x1b[?25lb\x1b(Bc\x1b]0;title\x07d\x1b]8;;\x1b\\e\x00\x7f", ["abcde", ""]],
  ["swallows an endless code", `a\x1b[${"1;".repeat(30)}Hb`, ["ab", ""]],
  ["counts characters, not bytes", "21°C→łódź!\x1b[1;3H*", ["21*C→łód", "ź!"]],
  ["joins an accent to its letter", "cafe\u0301 abc", ["café abc", ""]],
  ["skips only what scrolls off", `${"line\n".repeat(6)}\x1b[31ma\nb`, ["a", "b"]],
  ["skips nothing that is drawn over", `top${"\n\x1b[2G\x1b[A".repeat(6)}i`, ["tip", ""]],
  ["skips what is cleared", `${"old ".repeat(9)}\x1b[2Jx\fa\x1b[2;2Hb`, ["a", " b"]],
  ["keeps its column in a flood of letters", "0123456789".repeat(9), ["01234567", "89"]],
];

module.exports = { CASES, bytesOf };
