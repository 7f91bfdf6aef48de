// sigrok session files: a zip of a metadata file and raw samples.
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { InputError } from "../../config/errors";
import { periodOf } from "./units";
import type { Recording, SampleHandler } from "../../host-sim/replay/recording";

const MOST_UNPACKED_BYTES = 2 ** 29;
const MOST_METADATA_BYTES = 2 ** 16;
const MOST_SAMPLE_BYTES = 32;

interface Archive {
  entries: yauzl.Entry[];
  contents(entry: yauzl.Entry): AsyncIterable<Buffer>;
}

async function withArchive<T>(file: string, use: (archive: Archive) => Promise<T>): Promise<T> {
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, { autoClose: false });
    const entries: yauzl.Entry[] = [];
    await new Promise((resolve, reject) =>
      zip!
        .on("entry", (entry: yauzl.Entry) => entries.push(entry))
        .on("end", resolve)
        .on("error", reject),
    );
    // The library holds each entry to the size that it declares.
    const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (size > MOST_UNPACKED_BYTES)
      throw new InputError(
        `it unpacks to ${Math.ceil(size / 2 ** 20)} MiB, and the limit is ${MOST_UNPACKED_BYTES / 2 ** 20} MiB; export it as VCD`,
      );
    const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
    async function* contents(entry: yauzl.Entry): AsyncIterable<Buffer> {
      let checksum = 0;
      for await (const chunk of await open(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk as Buffer;
      }
      if (checksum !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum`);
    }
    return await use({ entries, contents });
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`the zip is damaged or cut short (${(error as Error).message.split(". ")[0]})`);
  } finally {
    zip?.close();
  }
}

async function readMetadata({ entries, contents }: Archive): Promise<Map<string, string>> {
  const entry = entries.find(({ fileName }) => fileName === "metadata");
  if (!entry || entry.uncompressedSize > MOST_METADATA_BYTES)
    throw new InputError("this zip is not a sigrok session: it has no metadata file");
  const chunks: Buffer[] = [];
  for await (const chunk of contents(entry)) chunks.push(chunk);
  const pairs = Buffer.concat(chunks)
    .toString()
    .matchAll(/^([^=\n]+)=(.*)$/gm);
  return new Map([...pairs].map(([, key, value]) => [key.trim(), value.trim()]));
}

/** Returns a function that takes the raw samples piece by piece. `bits` is the bit of each channel within a sample. */
function sampleScanner(
  unit: number,
  period: number,
  bits: number[],
  used: number[],
  onSample: SampleHandler,
): (chunk: Buffer) => void {
  const masks = new Uint8Array(unit);
  for (const channel of used) masks[bits[channel] >> 3] |= 1 << (bits[channel] & 7);
  const sample = new Uint8Array(unit);
  const levels = new Uint8Array(bits.length);
  let count = 0;
  let byteIndex = 0;
  let changed = true;
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] & masks[byteIndex];
      if (byte !== sample[byteIndex]) changed = true;
      sample[byteIndex] = byte;
      if (++byteIndex < unit) continue;
      if (changed) {
        for (const channel of used) levels[channel] = (sample[bits[channel] >> 3] >> (bits[channel] & 7)) & 1;
        onSample(count * period, levels);
      }
      byteIndex = 0;
      changed = false;
      count++;
    }
  };
}

export async function openSigrok(file: string, givenPeriod?: number): Promise<Recording> {
  const metadata = await withArchive(file, readMetadata);
  const unit = Number(metadata.get("unitsize"));
  const period = givenPeriod ?? periodOf(metadata.get("samplerate") ?? "");
  if (!Number.isInteger(unit) || unit < 1 || unit > MOST_SAMPLE_BYTES)
    throw new InputError("the session has no logic channels");
  if (!period) throw new InputError("the session has no sample rate; give one with --rate");
  const bits = Array.from({ length: 8 * unit }, (_, bit) => bit).filter((bit) => metadata.has(`probe${bit + 1}`));
  const stem = metadata.get("capturefile") ?? "logic-1";
  const partNumber = ({ fileName }: yauzl.Entry): number =>
    fileName === stem ? 0 : fileName.startsWith(`${stem}-`) ? Number(fileName.slice(stem.length + 1)) : NaN;

  return {
    channels: bits.map((bit) => metadata.get(`probe${bit + 1}`)!),
    period,
    tick: period,
    read: (used, onSample) =>
      withArchive(file, async ({ entries, contents }) => {
        const parts = entries.filter((entry) => partNumber(entry) >= 0).sort((a, b) => partNumber(a) - partNumber(b));
        if (!parts.length || partNumber(parts.at(-1)!) > parts.length)
          throw new InputError("the session's samples are missing, in whole or in part");
        const scan = sampleScanner(unit, period, bits, used, onSample);
        for (const part of parts) for await (const chunk of contents(part)) scan(chunk);
      }),
  };
}
