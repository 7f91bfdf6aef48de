export { align, marquee, wrap } from "../widgets/fields";
export { bar, bigDigits, sparkline } from "../widgets/graphics";
export { pages } from "../widgets/pages/pages";
export { screenSaver } from "../widgets/screen-saver";
