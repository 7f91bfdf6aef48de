// A thermostat for a Pico: a DS18B20 on A0, the heater's relay on A1, and the board's button to choose the target.
// Try it: charlcd sim --for 1m
import { Thermometer } from "./thermometer";

const HEATER = A1;
/** Espruino erases a file before it writes it anew. With two, a power cut always leaves one. */
const [SETTINGS, SPARE] = ["thermostat.json", "thermostat.spare"];
const [COLDEST, USUAL, WARMEST] = [16, 20, 24];
/** The heater switches this far from the target, so that the relay does not chatter. */
const MARGIN = 0.5;

const storage = require("Storage");
const thermometer = new Thermometer(A0);
let target: number = (storage.readJSON(SETTINGS, true) ?? storage.readJSON(SPARE, true))?.target ?? USUAL;
let room: number | undefined;
let heating = false;

function control(): void {
  heating = room !== undefined && room < target + (heating ? MARGIN : -MARGIN);
  digitalWrite(HEATER, heating ? 1 : 0);
  lcd.show([
    room === undefined ? "No reading" : `Room ${room.toFixed(1)}°C`,
    `Set  ${target}°C ${heating ? "heat" : ""}`,
  ]);
}

function measure(): void {
  thermometer.measure((celsius) => {
    room = celsius;
    control();
  });
}

function nextTarget(): void {
  target = target < WARMEST ? target + 1 : COLDEST;
  storage.writeJSON(SPARE, { target });
  storage.writeJSON(SETTINGS, { target });
  control();
}

control();
measure();
setInterval(measure, 2000);
setWatch(nextTarget, BTN, { repeat: true, edge: "rising", debounce: 25 });
