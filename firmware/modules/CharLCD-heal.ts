// Recovery.
export { restore } from "../controller/restore";
export * from "../screen/healing";
