// Bars, sparklines, big digits, alignment, a marquee and a screen saver.
export * from "../widgets/graphics";
export * from "../widgets/screen-saver";
export { align, marquee } from "../widgets/fields";
