// What every connected display needs, whichever module drives it.
export * from "../support/checks";
export * from "../support/setup";
export * from "../controller/controller";
export * from "../bus/parallel";
