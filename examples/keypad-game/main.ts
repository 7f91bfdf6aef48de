// A game for the keypad shield: change lanes with up and down, and miss the lorries.
// Try it: charlcd sim --keys "select down"
import { canvas } from "CharLCD-canvas";

const CAR = 1;
const LORRY = "[==";
/** Cells from the front of one lorry to the next. */
const SPACING = 7;

lcd.createChar("@", [0b00000, 0b11011, 0b01110, 0b11111, 0b01110, 0b11011]);
const road = canvas(lcd);
let lorries: { col: number; lane: number }[] = [];
let lane = 0;
let score = 0;
let driving = false;

function draw(): void {
  road.clear();
  for (const lorry of lorries) road.draw(lorry.col, lorry.lane, LORRY);
  road.draw(CAR, lane, "@");
  road.show();
}

function step(): void {
  for (const lorry of lorries) lorry.col--;
  if (lorries.length && lorries[0].col <= -LORRY.length) {
    lorries.shift();
    score++;
  }
  if (lorries.every(({ col }) => col <= lcd.cols - SPACING))
    lorries.push({ col: lcd.cols - 1, lane: Math.random() < 0.5 ? 0 : 1 });
  driving = !lorries.some((lorry) => lorry.lane === lane && lorry.col <= CAR && CAR < lorry.col + LORRY.length);
  if (!driving) return lcd.show([`Crash! Score ${score}`, "Select: again"]);
  draw();
  setTimeout(step, Math.max(300 - 10 * score, 120));
}

keys.on("key", (key) => {
  if (driving && (key === "up" || key === "down")) {
    lane = key === "up" ? 0 : 1;
    draw();
  } else if (!driving && key === "select") {
    [lorries, lane, score] = [[], 0, 0];
    step();
  }
});

lcd.show(["@ Lane change", "Select: start"]);
