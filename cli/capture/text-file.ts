import fs from "node:fs";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import { InputError } from "../../config/errors";

const CHUNK_BYTES = 1 << 20;
const LONGEST_LINE = 1 << 20;

/** A file's text in pieces that end at a line end, which is always \n here. A BOM is dropped. */
export function* textChunks(file: string): Generator<string> {
  const handle = fs.openSync(file, "r");
  try {
    const buffer = Buffer.alloc(CHUNK_BYTES);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let rest = "";
    for (let count; (count = fs.readSync(handle, buffer)) > 0;) {
      decoder ??= new TextDecoder(getBOMEncoding(buffer) ?? "utf-8");
      const text = rest + decoder.decode(buffer.subarray(0, count), { stream: true });
      if (text.includes("\0"))
        throw new InputError("this is not a sigrok session, a VCD or a CSV file: it holds binary data");
      // A final \r may be the first half of \r\n.
      const end = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r", text.length - 2)) + 1;
      rest = text.slice(end);
      if (rest.length > LONGEST_LINE)
        throw new InputError(`a line is longer than the limit of ${LONGEST_LINE} characters`);
      yield text.slice(0, end).replace(/\r\n?/g, "\n");
    }
    if (rest) yield `${rest.trimEnd()}\n`;
  } finally {
    fs.closeSync(handle);
  }
}

export function* textLines(file: string): Generator<string> {
  for (const chunk of textChunks(file)) yield* chunk.split("\n").slice(0, -1);
}
