import { BACKPACKS, busOf } from "../../config/backpacks";
import { CONTROLLERS } from "../../config/controllers";
import { PANEL_NAMES, findPanel } from "../../config/panels";
import { drawTable } from "../render/table";

export function panels(): number {
  const rows = PANEL_NAMES.map((name) => findPanel({ panel: name })).map(
    ({ name, cols, rows, controller, buses, vih }) => [
      name,
      `${cols}x${rows}`,
      controller,
      buses,
      vih === undefined ? "not given" : `${vih.toFixed(1)} V${vih > 3.3 ? ", above a 3.3 V board's" : ""}`,
    ],
  );
  console.log(drawTable([["Panel", "Size", "Controller", "Bus", "Logic high at VDD = 5 V"], ...rows]));
  const controllers = CONTROLLERS.map(({ name, sizes, buses, sold }) => [
    name,
    Object.entries(sizes)
      .map(([height, width]) => `${width}x${height}`)
      .join(", "),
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
