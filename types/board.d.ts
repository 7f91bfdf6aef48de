// The display's types, for a project that has TypeScript's own library and @types/espruino. Those promise more than a
// board has; program.d.ts does not.
/// <reference types="espruino" />
/// <reference path="display.d.ts" />

// What @types/espruino leaves out.
declare function setTimeout(callback: () => void, milliseconds?: number): number;
declare function setInterval(callback: () => void, milliseconds?: number): number;
declare var console: { log(...values: unknown[]): void };
declare var A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin, A8: Pin, A10: Pin;
declare var B0: Pin, B1: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin, B8: Pin, B9: Pin, B10: Pin;
declare var B13: Pin, B14: Pin, B15: Pin, BTN: Pin, LED1: Pin, LED2: Pin;
