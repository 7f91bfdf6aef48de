export { plateKeys } from "../plate/keys";
