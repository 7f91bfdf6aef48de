// Reads firmware/data/font.txt: a line of headings, then eight lines of dots; or a line that starts with "same".

export interface FontEntry {
  character: string;
  /** The nearest plainer character. */
  relative: string;
  /** Eight rows of five bits. Without them the character looks like its relative. */
  dots?: number[];
}

const ROWS = 8;

function parseHeading(heading: string): FontEntry {
  const [character, , relative = character.normalize("NFD")[0]] = [...heading];
  if (relative === character) throw new Error(`font: ${character} needs a nearest character`);
  return { character, relative };
}

function parseRow(character: string, row = ""): number {
  if (!/^[#.]{5}$/.test(row)) throw new Error(`font: a row of ${character} is not five dots`);
  return parseInt(row.replaceAll("#", "1").replaceAll(".", "0"), 2);
}

/** The words of each line that has any, comments left out. */
export function wordsByLine(text: string): string[][] {
  return text
    .split("\n")
    .filter((line) => line.trim() && !line.startsWith("//"))
    .map((line) => line.trim().split(/ +/));
}

export function parseFont(text: string): FontEntry[] {
  const lines = wordsByLine(text);
  const entries: FontEntry[] = [];
  for (let headings; (headings = lines.shift());) {
    if (headings[0] === "same") {
      entries.push(...headings.slice(1).map(parseHeading));
      continue;
    }
    const rows = lines.splice(0, ROWS);
    headings.map(parseHeading).forEach((entry, column) => {
      entries.push({
        ...entry,
        dots: Array.from({ length: ROWS }, (_, row) => parseRow(entry.character, rows[row]?.[column])),
      });
    });
  }
  return entries;
}
