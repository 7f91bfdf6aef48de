// What is needed only while connecting.
export * from "../connect";
export * from "../support/padding";
export * from "../bus/open-parallel";
export * from "../controller/initialise";
export * from "../support/pins";
