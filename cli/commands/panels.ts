import { BACKPACKS, busOf } from "../../config/backpacks";
import { BOARD_VOLTS } from "../../config/board-profile";
import { CONTROLLERS, sizesText } from "../../config/controllers";
import { PANEL_NAMES, findPanel } from "../../config/panels";
import { drawTable } from "../render/table";

export function panels(): number {
  const rows = PANEL_NAMES.map((name) => findPanel({ panel: name })).map(
    ({ name, cols, rows, controller, buses, vih }) => [
      name,
      `${cols}x${rows}`,
      controller,
      buses,
      vih === undefined
        ? "not given"
        : `${vih.toFixed(1)} V${vih > BOARD_VOLTS ? `, above a ${BOARD_VOLTS} V board's` : ""}`,
    ],
  );
  console.log(drawTable([["Panel", "Size", "Controller", "Bus", "Logic high at VDD = 5 V"], ...rows]));
  const controllers = CONTROLLERS.map(({ name, sizes, buses, sold }) => [
    name,
    sizesText(sizes),
    buses.map((bus) => (bus === "parallel" ? bus : bus.toUpperCase())).join(", "),
    sold,
  ]);
  console.log(`\n${drawTable([["Controller", "Sizes up to", "Bus", "Found in"], ...controllers])}`);
  const backpacks = Object.entries(BACKPACKS).map(([name, board]) => [
    name,
    board.chip,
    busOf(board).toUpperCase(),
    board.soldAs,
  ]);
  console.log(`\n${drawTable([["Backpack", "Chip", "Bus", "Sold as"], ...backpacks])}`);
  return 0;
}
