/** Where a table has a code point, or -1. */
export function indexOfPoint(table: PackedPoints, point: number): number {
  return new Uint16Array(E.toArrayBuffer(table.points)).indexOf(point < 0x1f000 ? point : point - 0x10000);
}
