import type { Glass } from "../../host-sim/display/glass";

function colour(layer: 38 | 48, hex: string): string {
  return `\x1b[${layer};2;${Buffer.from(hex.slice(1), "hex").join(";")}m`;
}

/** The glass in a frame; in the panel's colours and with its cursor if the stream is a terminal that has them. */
export function drawGlass(glass: Glass, stream: NodeJS.WriteStream = process.stdout): string {
  const { cols } = glass.display.panel;
  const { cursor, colours } = glass;
  const paint = (text: string, row: number): string => {
    if (!stream.isTTY || !stream.hasColors()) return text;
    const marked = [...text].map((character, col) =>
      cursor?.row === row && cursor.col === col ? `\x1b[${cursor.blinking ? 7 : 4}m${character}\x1b[24;27m` : character,
    );
    return `${colour(38, colours.ink)}${colour(48, colours.ground)}${marked.join("")}\x1b[0m`;
  };
  return [
    `┌${"─".repeat(cols)}┐`,
    ...glass.rows.map((text, row) => `│${paint(text, row)}│`),
    `└${"─".repeat(cols)}┘`,
  ].join("\n");
}
