// Several letters share one shape. A person tells them apart by the word around them, and so does this.

/** Each group is one shape. */
const LOOKALIKES =
  "AАΑ BВΒ CС EЕΕ HНΗ IІΙ KКΚ MМΜ NΝ OОΟ PРΡ TТΤ XХΧ YΥ ZΖ aа cс eе iі oоο pр vν xх yу bЬ ΓГ ΠП ΦФ ØΦ кκ ËЁ ëё ÏЇΪ ïї óό ßβ µμ".split(
    " ",
  );
const SCRIPTS = [/\p{Script=Cyrillic}/u, /\p{Script=Greek}/u, /\p{Script=Latin}/u];

function readingsOf(character: string): string[] {
  return [character, ...(LOOKALIKES.find((group) => group.includes(character)) ?? "")];
}

function readWord(word: string): string {
  const letters = [...word].map(readingsOf);
  const fits = (script: RegExp): boolean => letters.every((readings) => readings.some((letter) => script.test(letter)));
  // Latin where it can be, and as it stands where it is a unit, such as kΩ or µA.
  const script = fits(SCRIPTS[2]) || /^(µ[A-Za-z]{0,2}|[A-Za-z]Ω)$/.test(word) ? undefined : SCRIPTS.find(fits);
  return script ? letters.map((readings) => readings.find((letter) => script.test(letter))).join("") : word;
}

export function readRow(shapes: string[]): string {
  return shapes
    .join("")
    .replace(/(?<=[ﾊ-ﾎ])°/g, "ﾟ")
    .replace(/\p{L}+/gu, readWord);
}
