// A system monitor. The board is only a terminal, so all of the layout is in send.js, on the computer.
import { terminal } from "CharLCD-terminal";

const SILENCE = 5000;

const term = terminal(lcd);
let watchdog: number | undefined;

Serial2.setup(115200, { tx: A2, rx: A3 });
term.listen(Serial2);
term.write("Waiting for the\ncomputer");

// Figures that have stopped coming must not look current.
Serial2.on("data", () => {
  if (watchdog) clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    watchdog = undefined;
    term.clear();
    term.write("No signal");
  }, SILENCE);
});
