// The instruction set. An instruction is its highest set bit; the bits below are its arguments.

export const CLEAR = 0x01;
export const HOME = 0x02;

export const ENTRY_MODE = 0x04;
export const INCREMENT = 0x02;
export const AUTOSCROLL = 0x01;
/** The entry mode in which runs of text are written. */
export const FORWARDS = ENTRY_MODE | INCREMENT;

export const DISPLAY_CONTROL = 0x08;
export const DISPLAY_ON = 0x04;
export const CURSOR_LINE = 0x02;
export const CURSOR_BLINK = 0x01;

export const SHIFT = 0x10;
export const SHIFT_DISPLAY = 0x08;
export const SHIFT_RIGHT = 0x04;

export const FUNCTION_SET = 0x20;
export const EIGHT_BIT = 0x10;
export const TWO_LINES = 0x08;
export const TALL_FONT = 0x04;

export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;

export const DDRAM_SIZE = 80;
export const CGRAM_SIZE = 64;
/** In two-line mode each line has 40 cells, and the second starts at address 40 (hex). */
export const LINE_LENGTH = 40;
export const LINE_GAP = 0x40 - LINE_LENGTH;
/** In the copy of CGRAM, a row that was never written. The chip may hold anything there. */
export const UNSET_DOTS = "\x80";
