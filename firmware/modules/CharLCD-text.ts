// Text beyond ASCII.
export * from "../screen/text";
export * from "../screen/code-points";
