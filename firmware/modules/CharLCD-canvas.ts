export { canvas } from "../widgets/canvas";
