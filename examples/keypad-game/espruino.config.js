// The LCD keypad shield on a Pico. Its key pin rests at 5 V: divide that down, and run `charlcd doctor --ladder`.
module.exports = {
  program: "main.ts",
  panel: "16x2",
  input: { ladder: "A5" },
};
