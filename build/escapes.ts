// Bytes as they are written in a string or a pattern.

export const escapeByte = (byte: number): string => `\\x${byte.toString(16).padStart(2, "0")}`;

/** For a character that stands for one byte. */
export const escapeCharacter = (character: string): string => escapeByte(character.charCodeAt(0));
