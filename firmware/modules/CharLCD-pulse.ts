// The 8-bit bus, and the 4-bit bus on very fast boards.
export * from "../bus/pulse";
