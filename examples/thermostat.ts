// A thermostat: the reading, a bar for the valve and, on four rows, a sparkline of the latest readings.
import { align, bar, screenSaver, sparkline } from "CharLCD-widgets";

const TARGET = 21;
const ARROW = lcd.cols < 20 ? "→" : " → ";
const readings: number[] = [];
let temperature = 18;

/** Stands in for a sensor and a radiator: the room warms while the valve is open. */
function measure(valve: number): number {
  return (temperature += valve * 0.6 - 0.1);
}

function update(): void {
  const valve = Math.min(Math.max((TARGET - temperature) / 3, 0), 1);
  readings.push(measure(valve));
  if (readings.length > lcd.cols) readings.shift();
  lcd.show([
    "Room" + align(lcd, temperature.toFixed(1) + "°C" + ARROW + TARGET + "°C", lcd.cols - 4, "right"),
    "Valve " + bar(valve, Math.max(lcd.cols - 10, 0)) + align(lcd, Math.round(valve * 100) + "%", 4, "right"),
    "History",
    sparkline(readings, 18, 22),
  ]);
}

update();
setInterval(update, 1000);
screenSaver(lcd);
