export { busy, countdown, notice } from "../widgets/dialogs/notices";
export { confirm, pick, prompt } from "../widgets/dialogs/questions";
