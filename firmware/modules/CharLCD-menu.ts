export { loadSettings, showMenu } from "../widgets/menu/menu";
