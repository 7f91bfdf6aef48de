/** A deep copy whose texts are UTF-8 bytes, also on builds that have Unicode strings. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value == "string") return E.toString(value, "") as Value;
  if (!value || typeof value != "object") return value;
  const copy = (value instanceof Array ? [] : {}) as Value;
  (Object.keys(value) as (keyof Value)[]).forEach((key) => (copy[key] = copyOf(value[key])));
  return copy;
}

/** JSON in UTF-8. Espruino alone would write each byte of a letter as a character of its own. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(copyOf(value)).replace(/\\\\|\\u00[89A-F][\dA-F]/g, (escape) =>
    escape == "\\\\" ? escape : E.toString(parseInt(escape.substr(2), 16)),
  );
}
