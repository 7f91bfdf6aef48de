// What the build provides. modules.json says which module each source file goes into.

/** The same number in every module of one build. */
declare const BUILD: number;

/** What the modules export that modules.json lists as the choices for an option. */
interface Parts {
  rom: { table(): RomTable };
}

declare function loadPart<Option extends keyof Parts>(option: Option, choice: string): Parts[Option];
declare function partNames(option: keyof Parts): string[];

// The tables are packed from text files, and are functions so that they take no RAM between lookups.

interface PackedPoints {
  /** Two bytes for each character, the low one first. An emoji has lost its seventeenth bit. */
  points: string;
}

interface RomTable extends PackedPoints {
  codes: string;
  /** The second cell of those characters that take two, which come first. */
  seconds: string;
}

declare module "*/font.txt" {
  /** Characters with no drawing come last. */
  export function table(): PackedPoints & {
    /** A byte each: an ASCII code, or from 128 on the index of another entry, less `relativeShift`. */
    relatives: string;
    relativeShift: number;
    /** Five bytes each: eight rows of five dots. */
    dots: string;
  };
}
