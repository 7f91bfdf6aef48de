export { terminal } from "../widgets/terminal/terminal";
