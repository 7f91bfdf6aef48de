/** What the page is sent whenever something changes. */
export interface PageState {
  title: string;
  colours: { ink: string; dot: string; ground: string };
  backlight: boolean;
  rows: string[];
  /** The dots of each cell, in the two halves of a blink. */
  dots: [number[][][], number[][][]];
  blinkMs: number;
  /** Lines of addresses and bytes. */
  ddram: string[];
  cgram: string[];
  instructions: string[];
  violations: string[];
  output: string[];
  error?: string;
}
