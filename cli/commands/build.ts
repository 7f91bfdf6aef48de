import { foreignRequires, programImage } from "../../build/image";
import { refuseIfTooLarge } from "../../build/room";
import { BOARDS } from "../../config/boards";
import { writeImage } from "../image-folder";
import { programFrom, setupFrom, warnAbout } from "../project";
import { drawSizes } from "../render/sizes";
import type { SetupFlags } from "../project";

export async function build(
  file: string | undefined,
  flags: SetupFlags & { out: string; firmware?: number },
): Promise<number> {
  const setup = setupFrom(flags);
  warnAbout(setup);
  const program = await programFrom(file, setup);
  const image = programImage(setup, program, flags.firmware);
  const { storageBytes } = BOARDS[setup.board];
  writeImage(flags.out, image.files);
  console.log(drawSizes(image, flags.firmware, setup.board === "generic" ? undefined : storageBytes));
  console.log(`Written to ${flags.out}: ${[...image.files.keys()].map((name) => `${name}.js`).join(", ")}`);
  for (const name of foreignRequires(program))
    console.error(`warning: module ${name} must be in the board's Storage, or here as modules/${name}.js`);
  refuseIfTooLarge(setup, program, image, storageBytes);
  return 0;
}
