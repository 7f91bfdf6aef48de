import fs from "node:fs";
import { InputError } from "../../config/errors";
import { openCsv } from "./csv";
import { openSigrok } from "./sigrok";
import { textChunks } from "./text-file";
import { openVcd } from "./vcd";
import type { Recording } from "../../host-sim/replay/recording";

function isZip(file: string): boolean {
  const start = Buffer.alloc(2);
  const handle = fs.openSync(file, "r");
  fs.readSync(handle, start);
  fs.closeSync(handle);
  return start.toString() === "PK";
}

/** Goes by what is in a file, not by its name. `period` overrides the sample period that it states. */
export async function openRecording(file: string, period?: number): Promise<Recording> {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new InputError(stats ? "not a plain file" : "no such file");
  if (stats.size === 0) throw new InputError("the file is empty");
  if (isZip(file)) return openSigrok(file, period);
  const [start = ""] = textChunks(file);
  if (!/^\s*\$(date|version|comment|timescale|scope|var)\b/m.test(start.slice(0, 4096))) return openCsv(file, period);
  const recording = openVcd(file);
  return { ...recording, period: period ?? recording.period };
}
