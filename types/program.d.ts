// All that a program for the board can use, and nothing else. It takes the place of TypeScript's own library, so it
// goes with `"lib": []`.
/// <reference path="../dist/types/language.d.ts" />
/// <reference path="display.d.ts" />
/// <reference path="espruino.d.ts" />
/// <reference path="hardware.d.ts" />
