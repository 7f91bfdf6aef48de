// A greenhouse controller for a Pico, in Polish: a lamp and a pump on schedules, alarms, and a log.
// Try it: charlcd sim --for 15s. A press of the knob asks for the PIN, which is 1234.
import { notice, prompt } from "CharLCD-dialogs";
import { date, time, weekdays } from "CharLCD-fields";
import { showMenu, type Menu } from "CharLCD-menu";
import { sparkline } from "CharLCD-widgets";
import { openSensor, readClock, setClock, setDay } from "./chips";

const Storage = require("Storage");
const BUZZER = B13;
const DIGITS = "0123456789";
const NO_AIR = { celsius: NaN, humidity: NaN, pressure: NaN };
/** A file grows by 4 KB at a time, and a Pico has room for one such piece beside the settings. */
const MOST_LOG_BYTES = 4000;

const degrees = (value: number): string => `${value.toFixed(1)}°C`;
const day = date({ value: "2025-01-01", pattern: "DD.MM.YYYY", store: false, onchange: setDay });
const clock = time({ value: "00:00", store: false, onchange: setClock });
const low = { value: 8, min: 0, max: 20, step: 0.5, format: degrees };
const high = { value: 35, min: 20, max: 50, step: 0.5, format: degrees };
const damp = { value: 90, min: 50, max: 100, format: (value: number) => `${value}%` };
const sound = { value: true };
const every = { value: 10, choices: [1, 5, 10, 30, 60], format: (value: number) => `${value} min` };
const pin = { value: "1234", length: 4, characters: DIGITS, mask: true };
const history = (): string[] => (Storage.read("alarms.txt") ?? "").split("\n").filter((line, at) => line && at < 20);
const trend: number[] = [];
let readAir: ReturnType<typeof openSensor> | undefined;
let [air, now, weekday, alarm, logged, isBeeping] = [NO_AIR, "", 0, "", "", false];

function relay(output: Pin, hours: string[]): { menu: Menu; active: boolean; update(): void } {
  const mode = { value: "Auto", choices: ["Auto", "Wł.", "Wył."] };
  const days = weekdays({ value: [0, 1, 2, 3, 4, 5, 6], names: "PWŚCPSN" });
  const at = hours.map((value) => time({ value, step: 5 }));
  const within = (from: string, to: string): boolean => (now >= from != now >= to) != from > to;
  const isDue = (): boolean =>
    (within(at[0].value, at[1].value) || within(at[2].value, at[3].value)) && days.value.includes(weekday);
  const item = {
    menu: { Tryb: mode, Dni: days, "Włącz 1": at[0], "Wyłącz 1": at[1], "Włącz 2": at[2], "Wyłącz 2": at[3] },
    active: false,
    update: () => output.write((item.active = mode.value == "Auto" ? !!now && isDue() : mode.value == "Wł.")),
  };
  return item;
}
const lamp = relay(B15, ["06:00", "09:00", "17:00", "21:00"]);
const pump = relay(B14, ["07:00", "07:10", "19:00", "19:10"]);

function measure(): void {
  [air, now] = [NO_AIR, ""];
  try {
    [day.value, now, weekday] = readClock();
    clock.value = now.substr(0, 5);
    air = (readAir ??= openSensor())();
  } catch {
    readAir = undefined;
  }
}

function checkAlarms(): void {
  const { celsius, humidity } = air;
  const found = celsius < low.value ? "Mróz" : celsius > high.value ? "Upał" : humidity > damp.value ? "Wilgoć" : "";
  BUZZER.write((isBeeping = !!found && sound.value && !isBeeping));
  const isNew = found && found != alarm;
  alarm = found;
  if (!isNew) return;
  notice(lcd, [`🔔 ${alarm}`, degrees(celsius)], { keys, ms: 10000 });
  Storage.write("alarms.txt", `${day.value.substr(5)} ${clock.value} ${alarm}\n${history().join("\n")}`);
}

function log(): void {
  if (air == NO_AIR || logged == clock.value || parseInt(now.substr(3), 10) % every.value) return;
  logged = clock.value;
  if (trend.push(air.celsius) > 8) trend.shift();
  const line = [`${day.value} ${logged}`, air.celsius.toFixed(1), Math.round(air.humidity), Math.round(air.pressure)];
  const file = Storage.open("log.csv", "a");
  if (file.getLength() < MOST_LOG_BYTES) file.write(`${line}\n`);
}

function control(): void {
  measure();
  lamp.update();
  pump.update();
  checkAlarms();
  log();
}

function home(): void {
  lcd.show([
    now ? `${day.value}  ${now}` : "Brak zegara",
    air == NO_AIR
      ? "Brak czujnika"
      : `${degrees(air.celsius)} ${Math.round(air.humidity)}% ${Math.round(air.pressure)}hPa`,
    `Światło ${lamp.active ? "✓" : "-"}    Pompa ${pump.active ? "✓" : "-"}`,
    `${alarm ? `🔔 ${alarm}` : "W normie"} ${sparkline(trend)}`,
  ]);
}

function unlock(open: () => void): void {
  const done = (code?: string): unknown =>
    code == pin.value ? open() : code && notice(lcd, "Błędny PIN", { ms: 1500 });
  prompt(lcd, { title: "Podaj PIN", length: 4, characters: DIGITS, mask: true, ms: 15000, done });
}

const words = { on: "Tak", off: "Nie", yes: "Tak", no: "Nie", back: "< Wróć", del: "Usuń", unsaved: "Nie zapisano" };
const historyLines = (): { title: string }[] => history().map((title) => ({ title }));
const eraseLog = { question: "Usunąć dziennik?", onyes: () => Storage.open("log.csv", "r").erase() };
const settings = {
  "": { title: "Szklarnia", store: "settings.json", words, home, unlock, timeout: 30000 },
  Oświetlenie: lamp,
  Podlewanie: pump,
  Alarmy: { menu: { "Temp. min": low, "Temp. maks": high, Wilgotność: damp, Dźwięk: sound } },
  "Historia alarmów": () => showMenu(lcd, historyLines()),
  Dziennik: { menu: { "Zapis co": every, Pamięć: { value: () => `${Storage.getFree()} B` }, Wyczyść: eraseLog } },
  Zegar: { menu: { Data: day, Godzina: clock } },
  "Zmień PIN": pin,
};

const menu = showMenu(lcd, settings, keys);
control();
setInterval(control, 1000);
menu.back();
