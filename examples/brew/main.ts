// A brew controller for a Pico: an LM35 on A5, relays for a heater, a chiller and a pump, and one knob.
// Try it: charlcd sim --keys "select select down down select"
import { showMenu } from "CharLCD-menu";

const [SENSOR, HEATER, CHILLER, PUMP] = [A5, B13, B14, B15];
/** The relays switch this far from the target, so that they do not chatter. */
const MARGIN = 0.3;

const celsius = (value: number): string => `${value.toFixed(1)}°C`;
const wort = (): number => analogRead(SENSOR) * 330;
const target = { value: 19.5, min: 0, max: 30, step: 0.5, format: celsius };
const mode = { value: "Heat", choices: ["Off", "Heat", "Cool"] };
const pump = { value: false };
const name = { value: "Pale ale", length: 20 };
let working = false;
let started = getTime();

function control(): void {
  const need = mode.value == "Heat" ? target.value - wort() : wort() - target.value;
  working = mode.value != "Off" && need > (working ? -MARGIN : MARGIN);
  HEATER.write(working && mode.value == "Heat");
  CHILLER.write(working && mode.value == "Cool");
  PUMP.write(pump.value);
}

function home(): void {
  const hours = Math.floor((getTime() - started) / 3600);
  lcd.show([
    name.value,
    `${celsius(wort())} → ${celsius(target.value)}`,
    working ? `${mode.value}ing` : "Idle",
    `${hours} h`,
  ]);
}

const menu = showMenu(
  lcd,
  {
    "": { title: "Brew", store: "brew.json", timeout: 15000, home },
    Target: target,
    Wort: { value: wort, format: celsius },
    Mode: mode,
    Pump: pump,
    Batch: { menu: { Name: name, Restart: { question: "Start anew?", onyes: () => (started = getTime()) } } },
  },
  keys,
);

control();
setInterval(control, 1000);
menu.back();
