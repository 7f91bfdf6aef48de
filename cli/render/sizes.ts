import { features, storedBytes } from "../../build/room";
import { drawTable } from "./table";
import type { Image } from "../../build/image";

/** An image by feature, against the board's Storage if that is known. */
export function drawSizes(image: Image, version?: number, capacity?: number): string {
  const total = storedBytes(image.files);
  const left: [string, number][] = capacity ? [[`free, of ${capacity}`, capacity - total]] : [];
  const rows = [...features(image, version), ["total", total], ...left];
  return drawTable([["Storage", " bytes"], ...rows.map(([name, bytes]) => [`${name}`, `${bytes}`.padStart(6)])]);
}
