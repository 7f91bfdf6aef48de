import { foreignRequires, programImage } from "../../build/image";
import { BOARDS } from "../../config/boards";
import { writeImage } from "../image-folder";
import { BoardError } from "../link/errors";
import { programFrom, setupFrom, warnAbout } from "../project";
import { drawTable } from "../render/table";
import type { SetupFlags } from "../project";

export async function build(
  file: string | undefined,
  flags: SetupFlags & { out: string; firmware?: number },
): Promise<number> {
  const setup = setupFrom(flags);
  warnAbout(setup);
  const program = await programFrom(file, setup);
  const { files } = await programImage(setup, program, flags.firmware);
  writeImage(flags.out, files);

  const total = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  const sizes = [...files].map(([name, { length }]) => [name, String(length).padStart(6)]);
  console.log(drawTable([["Storage file", " bytes"], ...sizes, ["total", String(total).padStart(6)]]));
  console.log(`Written to ${flags.out}`);
  for (const name of foreignRequires(program))
    console.error(`warning: module ${name} must be in the board's Storage, or here as modules/${name}.js`);
  const { storageBytes, title } = BOARDS[setup.board];
  if (setup.board !== "generic" && total > storageBytes)
    throw new BoardError(
      `that is more than the ${storageBytes} bytes of Storage that the ${title} has; make the program smaller`,
    );
  return 0;
}
