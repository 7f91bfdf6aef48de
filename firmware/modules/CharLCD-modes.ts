// Raw instructions, entry modes, fonts and reads.
export * from "../screen/instructing";
