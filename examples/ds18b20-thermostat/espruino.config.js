// A 16x2 on a Pico. In the simulator, room.mjs attaches the sensor and plays the room.
module.exports = {
  board: "pico",
  program: "main.ts",
  setup: "room.mjs",
  panel: "16x2",
};
