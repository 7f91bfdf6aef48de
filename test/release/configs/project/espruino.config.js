// Board, panel and wiring. docs/commands.md lists every key.
module.exports = {
  board: "pico",
  panel: "NC2004A",
  wiring: { rs: "A6", e: "A7", data: ["B1", "B10", "B13", "B14"] },
};
