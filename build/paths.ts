import path from "node:path";

/** This file runs from dist/lib/build. */
export const PACKAGE_ROOT = path.resolve(__dirname, "../../..");
export const FIRMWARE_FOLDER = path.join(PACKAGE_ROOT, "firmware");
export const LIBRARY_FILE = path.join(PACKAGE_ROOT, "dist/driver/library.json");
/** The driver with every part, which the simulator lends to a test. */
export const WHOLE_FILE = path.join(PACKAGE_ROOT, "dist/driver/whole.js");
export const SINGLES_FOLDER = path.join(PACKAGE_ROOT, "dist/single");
export const TOOLS_FOLDER = path.join(PACKAGE_ROOT, "dist/tools");
export const THIRD_PARTY_FOLDER = path.join(PACKAGE_ROOT, "dist/third-party");
export const FONT_FILE = path.join(FIRMWARE_FOLDER, "data/font.txt");
