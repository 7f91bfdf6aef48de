// The busy flag and reads.
export * from "../bus/readable";
