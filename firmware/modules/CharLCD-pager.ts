export { pager } from "../widgets/pager";
