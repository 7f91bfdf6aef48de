import { BACKPACKS } from "../../config/backpacks";
import { oneOf } from "../../config/checks";
import { InputError } from "../../config/errors";
import { findPanel, romOf } from "../../config/panels";
import { resolveSetup } from "../../config/validate";
import { Glass } from "../../host-sim/display/glass";
import { replay as play } from "../../host-sim/replay/replay";
import { resources } from "../../host-sim/resources";
import { openRecording } from "../capture/open";
import { setupFrom } from "../project";
import { report } from "../render/report";
import { Transcript } from "../render/words";
import type { BackpackName } from "../../firmware/api";
import type { I2cSetup } from "../../config/setup";
import type { SetupFlags } from "../project";
import type { ReportFlags } from "../render/report";

export interface ReplayFlags extends SetupFlags, ReportFlags {
  map?: string;
  /** The sample period, in nanoseconds. */
  rate?: number;
  backpack?: BackpackName;
  address?: number;
}

export async function replay(file: string, flags: ReplayFlags): Promise<number> {
  const { options, wiring } = setupFrom(flags);
  const configured = wiring.bus === "i2c" ? wiring : undefined;
  const { address } = resolveSetup({ wiring: { bus: "i2c", address: flags.address ?? configured?.address } })
    .wiring as I2cSetup;
  if (flags.backpack !== undefined) oneOf(...Object.keys(BACKPACKS))("--backpack", flags.backpack);
  const backpack = flags.backpack ?? (wiring.bus === "parallel" ? undefined : wiring.backpack);
  const rom = romOf(options);
  const transcript = flags.json ? undefined : new Transcript(rom, console.log);

  const { display, midStream, notes } = await openRecording(file, flags.rate)
    .then((recording) =>
      play(recording, findPanel(options), {
        map: flags.map,
        backlightChip: options.backlightChip,
        backlightAddress: options.backlightAddress,
        backpack,
        address,
        onOperation: (operation) => transcript?.add(operation),
      }),
    )
    .catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
    });
  transcript?.end();
  for (const note of notes) console.error(`note: ${note}`);
  if (midStream)
    console.error(
      "note: the recording starts after the display was initialised, so its modes are assumed and earlier text is missing",
    );
  return report(new Glass(display, rom, resources().knownGlyphs), flags, {
    tooCoarseToJudge: [...display.journal.undecided],
  });
}
