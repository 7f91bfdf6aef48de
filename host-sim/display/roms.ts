// What a person reads for each ROM code. The driver's tables go the other way, and are kept apart from these.
import type { RomName } from "../../firmware/api";

const KATAKANA = {
  0xa0: " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
  0xb0: "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
  0xc0: "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
  0xd0: "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
};

/** Sixteen codes a line. A space is a code that is blank, or whose shape is unconfirmed. */
const LINES: Record<RomName, Record<number, string>> = {
  A00: {
    0x50: "PQRSTUVWXYZ[¥]^_",
    0x70: "pqrstuvwxyz{|}→←",
    ...KATAKANA,
    0xe0: "αäßεµσρ √  ˣ¢£ñö",
    0xf0: "  θ∞ΩüΣπ  千万円÷ █",
  },
  kana: {
    0x50: "PQRSTUVWXYZ[ ]^_",
    0x70: "pqrstuvwxyz{|}→←",
    ...KATAKANA,
  },
  A02: {
    0x10: "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    0x70: "pqrstuvwxyz{|}~⌂",
    0x80: "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    0x90: "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    0xa0: "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    0xb0: "°±²³₧µ¶·ω¹º»¼½¾¿",
    0xc0: "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    0xd0: "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    0xe0: "àáâãäåæçèéêëìíîï",
    0xf0: "ðñòóôõö÷øùúûüýþÿ",
  },
  western: {
    0x10: "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫  ²³",
    0x80: "ÇüéâäàåçêëèïîìÄÅ",
    0x90: "ÉæÆôöòûùÿÖÜñÑªº¿",
    0xa0: "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    0xb0: "˙¨°`´½¼×÷≤≥«»≠√⁻",
    0xc0: "⌠⌡∞◸↲↑↓→←┌┐└┘●®©",
    0xd0: "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    0xe0: "ßγδεζηθικλµνξπρσ",
    0xf0: "τυχψω▼▶◀ ↤ ⇥    ",
  },
  cyrillic: {
    0x50: "PQRSTUVWXYZ[¢]^_",
    0x70: "pqrstuvwxyz     ",
    0xa0: "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    0xb0: "ЮЯбвгёжзийклмнпт",
    0xc0: "чшъыьэюя     ¿ £",
    0xd0: "         ↑↓     ",
    0xe0: "ДЦЩдфцщ         ",
    0xf0: "¼⅓½¾            ",
  },
};

export function romCharacter(rom: RomName, code: number): string {
  const line = LINES[rom][code & 0xf0];
  if (line) return [...line][code & 0x0f];
  return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : " ";
}
