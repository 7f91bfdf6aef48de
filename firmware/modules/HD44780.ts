// The drop-in for Espruino's stock module.
export * from "../stock";
