import path from "node:path";

/** This file runs from dist/lib/build. */
export const PACKAGE_ROOT = path.resolve(__dirname, "../../..");
export const FIRMWARE_FOLDER = path.join(PACKAGE_ROOT, "firmware");
export const MODULES_FOLDER = path.join(PACKAGE_ROOT, "dist/modules");
export const GRAPH_FILE = path.join(PACKAGE_ROOT, "dist/lib/build/module-graph.json");
export const TOOLS_FOLDER = path.join(PACKAGE_ROOT, "dist/tools");
export const THIRD_PARTY_FOLDER = path.join(PACKAGE_ROOT, "dist/third-party");
export const FONT_FILE = path.join(FIRMWARE_FOLDER, "data/font.txt");
