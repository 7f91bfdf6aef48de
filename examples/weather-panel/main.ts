// A desk display for an ESP32. It joins Wi-Fi from a list, and takes turns with the weather and what MQTT brings.
// Try it: charlcd sim --keys "select select - - - - - - - - - - - down select" --for 15s
import { busy, notice, pick, prompt } from "CharLCD-dialogs";
import { showMenu } from "CharLCD-menu";
import { align, bar, pages } from "CharLCD-widgets";
import { subscriber } from "./mqtt";

/** Put your own service here. It answers with JSON in the shape of `weather`. */
const WEATHER_URL = "http://weather.test/now";
const wifi = require("Wifi");

type Network = { ssid: string; rssi: number; authMode: string };
const broker = { value: "broker.test", length: 40 };
const pageTime = { value: 4, min: 2, max: 30, format: (value: number) => `${value} s` };
const mqtt = subscriber("desk/#", (topic, text) =>
  topic == "desk/power" ? (watts = parseFloat(text)) : (note = text),
);
let weather: { place: string; temperature: number; wind: number } | undefined;
let [address, note, watts] = ["", "", NaN];

/** An ESP32 throws when a server is away, and a server may answer anything. The next try comes by itself. */
function attempt(action: () => void): void {
  try {
    if (address) action();
  } catch (error) {
    console.log(`${error}`);
  }
}

function fetchWeather(): void {
  weather = undefined;
  require("http").get(WEATHER_URL, (response: object) => {
    let body = "";
    response.on("data", (part) => (body += part));
    response.on("close", () =>
      attempt(() => {
        const answer = JSON.parse(body);
        if (typeof answer.temperature == "number") weather = answer;
      }),
    );
  });
}

function join(ssid: string, password?: string): void {
  if (password === undefined) return;
  const waiting = busy(lcd, ["Joining", ssid], { ms: 15000, done: () => notice(lcd, "Failed") });
  wifi.connect(ssid, { password }, () => {
    wifi.save();
    waiting.close();
    notice(lcd, ["Connected", wifi.getIP().ip], { ms: 2000 });
  });
}

function chooseNetwork(): void {
  const waiting = busy(lcd, "Scanning", { ms: 15000 });
  wifi.scan((found: Network[]) => {
    waiting.close();
    const named = found.filter(({ ssid }) => ssid).sort((a, b) => b.rssi - a.rssi);
    pick(lcd, named, { format: ({ ssid, rssi }) => [ssid, rssi], ms: 30000, done: askForKey });
  });
}

function askForKey(network?: Network): void {
  if (network?.authMode == "open") join(network.ssid, "");
  else if (network) prompt(lcd, { title: "Key", length: 63, mask: true, done: (key) => join(network.ssid, key) });
}

const home = pages(
  lcd,
  [
    () => [align(lcd, new Date().toLocalISOString().slice(11, 16), 16, "center"), address || "No Wi-Fi"],
    () => (weather ? [weather.place, `${weather.temperature.toFixed(1)}°C ${weather.wind} m/s`] : null),
    () => (isNaN(watts) ? null : [`Power ${watts} W`, bar(watts / 3000, 16)]),
    () => (note ? ["Message", note] : null),
  ],
  { ms: () => pageTime.value * 1000, keys },
);
const settings = {
  "": { title: "Desk", store: "desk.json", home, timeout: 20000 },
  "Wi-Fi": chooseNetwork,
  Broker: broker,
  "Page time": pageTime,
  MQTT: { value: () => (mqtt.connected ? "up" : "down") },
  Refresh: () => attempt(fetchWeather),
};

function keepUp(): void {
  if (!weather) attempt(fetchWeather);
  attempt(() => mqtt.keepUp(broker.value));
}

showMenu(lcd, settings, keys).back();
wifi.on("disconnected", () => ([address, weather] = ["", undefined]));
wifi.on("connected", () => {
  address = wifi.getIP().ip;
  keepUp();
});
setInterval(() => (address ? keepUp() : wifi.restore()), 30000);
setInterval(() => attempt(fetchWeather), 600000);
