/** The character code that stands for a distance of nothing. */
const ZERO = 0x22;

/** Unpacks a table's code points. A character gives the distance from the point before; a space takes it from `jumps`. */
export function unpackPoints(packed: PackedPoints): Uint32Array {
  const points = new Uint32Array(packed.steps.length);
  let point = 0;
  let jump = 0;
  E.mapInPlace(
    E.toArrayBuffer(packed.steps),
    points,
    (step) => (point += step > ZERO ? step - ZERO : packed.jumps[jump++]),
  );
  return points;
}
