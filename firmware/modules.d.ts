// Modules that are loaded from Storage on first use. The build turns `loadModule` into `require`.

interface LazyModules {
  Storage: { read(name: string): string | undefined };
  CharLCD: typeof import("./modules/CharLCD");
  "CharLCD-setup": typeof import("./modules/CharLCD-setup");
  "CharLCD-A00": typeof import("./modules/CharLCD-A00");
  "CharLCD-backpack": typeof import("./modules/CharLCD-backpack");
  "CharLCD-glyphs": typeof import("./modules/CharLCD-glyphs");
  "CharLCD-heal": typeof import("./modules/CharLCD-heal");
  "CharLCD-layout": typeof import("./modules/CharLCD-layout");
  "CharLCD-probe": typeof import("./modules/CharLCD-probe");
  "CharLCD-pulse": typeof import("./modules/CharLCD-pulse");
  "CharLCD-rw": typeof import("./modules/CharLCD-rw");
  "CharLCD-rw1063": typeof import("./modules/CharLCD-rw1063");
  "CharLCD-spi": typeof import("./modules/CharLCD-spi");
  "CharLCD-text": typeof import("./modules/CharLCD-text");
}

declare function loadModule<Name extends keyof LazyModules>(name: Name): LazyModules[Name];

// The build packs these tables; each file explains its own form.

interface PackedPoints {
  steps: string;
  jumps: number[];
}

declare module "*/font.txt" {
  /** Characters with no drawing come last. */
  const font: PackedPoints & {
    /** Nine bits each: an ASCII code, or 128 more than the index of another entry. */
    relatives: string;
    /** Five bytes each: eight rows of five dots. */
    dots: string;
  };
  export default font;
}

declare module "*.txt" {
  const rom: PackedPoints & {
    codes: string;
    /** The second cell of those characters that take two, which come first. */
    seconds: string;
  };
  export default rom;
}
