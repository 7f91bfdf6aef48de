// Drawings for the characters that a ROM lacks, and CGRAM slots for them.
export * from "../screen/font";
export * from "../screen/glyph-slots";
