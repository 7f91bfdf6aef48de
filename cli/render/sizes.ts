import { storedBytes } from "../../build/image";
import { features } from "../../build/room";
import { drawTable } from "./table";
import type { Image } from "../../build/image";

const SQUEEZED =
  "To leave the program room, the image has only the methods of lcd that the program names. " +
  "lean: true in the config saves more, and lean: false keeps them all.";

/** An image by feature, against the board's Storage if that is known. */
export function drawSizes(image: Image, version?: number, capacity?: number): string {
  const total = storedBytes(image.files);
  const left: [string, number][] = capacity ? [[`free, of ${capacity}`, capacity - total]] : [];
  const rows = [...features(image, version), ["total", total], ...left];
  const table = drawTable([["Storage", " bytes"], ...rows.map(([name, bytes]) => [`${name}`, `${bytes}`.padStart(6)])]);
  return image.squeezed ? `${table}\n${SQUEEZED}` : table;
}
