// A door lock for a Pico, with a lock-out after three wrong codes. The code 1234 opens it, and 0000 is the admin's.
// Try it: charlcd sim --keys "1234#". In the menu, A and B move, # selects and * goes back.
import { countdown, notice, prompt } from "CharLCD-dialogs";
import { list } from "CharLCD-fields";
import { loadSettings, showMenu, type ShownMenu } from "CharLCD-menu";

const STRIKE = B15;
const CODE = { length: 8, characters: "0123456789", mask: true };
const SHORTEST_CODE = 4;

const seconds = (value: number): string => `${value} s`;
const users = list({ value: ["1234"], item: { value: "", ...CODE } });
const admin = { value: "0000", ...CODE, hidden: () => true };
const openFor = { value: 5, min: 1, max: 120, format: seconds };
const lockOut = { value: 30, min: 10, max: 600, step: 10, format: seconds };
const settings = {
  "": { title: "Admin", store: "lock.json", timeout: 30000, home: () => menu.close(), remove: lock },
  Users: users,
  "Admin code": changeAdminCode,
  "Open for": openFor,
  "Lock-out": lockOut,
  admin,
};
let menu: ShownMenu;
let wrong = 0;

function ask(title: string, done: (code?: string) => void): void {
  prompt(lcd, { title, ...CODE, keys, ms: 10000, done });
}

function lock(): void {
  STRIKE.reset();
  ask("Code:", check);
}

function check(code = ""): void {
  if (!code) lock();
  else if (code == admin.value) menu = showMenu(lcd, settings, keys);
  else if (code.length >= SHORTEST_CODE && users.value.includes(code)) {
    wrong = 0;
    STRIKE.set();
    countdown(lcd, "Open", { ms: openFor.value * 1000, done: lock });
  } else if (++wrong % 3) notice(lcd, "Wrong code", { ms: 1500, done: lock });
  else countdown(lcd, "Wait", { ms: lockOut.value * 1000, done: lock });
}

function changeAdminCode(): void {
  const tell = (text: string): void => void notice(lcd, text, { ms: 1500 });
  ask("New code:", (code = "") => {
    if (code.length < SHORTEST_CODE) return tell("Not changed");
    ask("Again:", (again) => {
      if (again != code) return tell("No match");
      admin.value = code;
      if (menu.save()) tell("Saved");
    });
  });
}

loadSettings(settings);
lock();
