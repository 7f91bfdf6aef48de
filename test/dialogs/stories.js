// What a program and a person do, and what must follow. The simulator and the real firmware play the same stories.
// A step is code, or `press(keys)`, or milliseconds to wait. A list is what the glass must show by then.

const START = `var d = require("CharLCD-dialogs"), w = require("CharLCD-widgets"), keys = {};
  var i, n, m, item, rows, part, list;
  function menu(items) { return require("CharLCD-menu").showMenu(lcd, items, keys); }
  function note(a, b) { print(b === undefined ? "" + a : a + "," + b); }
  function says(rows) { return function () { return rows; }; }`;

const press = (keys) => `${JSON.stringify(keys.split(" "))}.forEach(function (key) { keys.emit("key", key); })`;

// prettier-ignore
const STORIES = {
  "a notice gives back what was printed, glyphs too": {
    steps: [
      'lcd.print("Łódź 21°C"); d.notice(lcd, ["ąćęńśżĄĆ", "x"], { ms: 900, done: note })', ["ąćęńśżĄĆ", "x"],
      1000, ["Łódź 21°C", ""],
      'lcd.print("!")', ["Łódź 21°C!", ""],
    ],
    heard: ["undefined"],
  },
  "what the program writes under a notice comes afterwards": {
    steps: [
      'lcd.show(["Tank", "Level    litres"]); n = d.notice(lcd, "Alarm")',
      'for (i = 100; i > 97; i--) lcd.put(5, 1, i, 3); lcd.setCursor(14, 0); lcd.print("żx"); lcd.printRaw([0xdf])', ["Alarm", ""],
      "n.close()", ["Tank          żx", "°evel98  litres"],
      'n = d.notice(lcd, "Alarm"); lcd.put(0, 1, "old"); lcd.clear(); lcd.print("ab\\rc\\nd")', ["Alarm", ""],
      'n.close(); n.close(); lcd.print("e")', ["cb", "de"],
      'n = d.busy(lcd, "Wait"); rows = ["New"]; lcd.show(rows); rows[0] = "Changed"; n.close()', ["New", ""],
    ],
  },
  "an alarm covers an edit and a live value, and gives the edit back": {
    steps: [
      'n = 0, item = { value: 5 }; menu({ Heat: item, Up: { value: function () { return n; } } })',
      press("select up"), [">Heat        [6]", " Up            0"],
      'n = 7; d.notice(lcd, "The tank is nearly empty")', 500, press("up down"), ["The tank is", "nearly empty"],
      press("select"), [">Heat        [6]", " Up            7"],
      press("up select"), "note(item.value)",
    ],
    heard: ["7"],
  },
  "a notice that a loop raises again and again needs one key": {
    steps: [
      'for (i = 0; i < 7; i++) d.notice(lcd, "Hot", { keys: keys, done: note })', press("select"), ["", ""],
      'for (i = 0; i < 7; i++) d.notice(lcd, "Hot " + i, { keys: keys })', press("* 5 select back"), ["Hot 2", ""],
      press("select"), ["", ""],
    ],
    heard: ["undefined"],
  },
  "no key cuts short a timed notice or a countdown that was given none": {
    steps: [
      'menu({ Go: function () { note("ran"); } }); d.countdown(lcd, "Wait", { ms: 4000, done: note })',
      ["Wait         4 s", "████████████████"],
      'setTime(getTime() + 1000)', 1700, ["Wait         2 s", "████████"],
      press("back select"), 'd.notice(lcd, "Wrong", { ms: 2500 })', press("back select"), 1400, 'note("later")', ["Wrong", ""],
      1000, [">Go", ""],
    ],
    heard: ["true", "later"],
  },
  "a countdown shows minutes and hours, and back stops it": {
    steps: [
      'd.countdown(lcd, "Bake", { ms: 3605000 }).close(); d.countdown(lcd, "Bake", { ms: 3605000, keys: keys, done: note })',
      ["Bake     1:00:05", "████████████████"],
      press("back"), 'd.countdown(lcd, "Egg", { ms: 65000 })', ["Egg         1:05", "████████████████"],
    ],
    heard: ["false"],
  },
  "busy moves its dots, follows a function, and gives up": {
    steps: [
      'part = 1; d.busy(lcd, function () { return "Part " + part; }, { ms: 1500, done: note })', ["Part 1", "."],
      "part++", 350, ["Part 2", ".."], 1000, ["", ""],
      'd.busy(lcd, ["Joining", "Home"], { keys: keys, done: note })', ["Joining", "Home."], press("select *"), ["", ""],
    ],
    heard: ["undefined", "undefined"],
  },
  "confirm starts at no, in the words of the menu that it covers": {
    steps: [
      'menu({ "": { words: { yes: "Ja", no: "Nein" } }, Aus: function () { d.confirm(lcd, "Löschen?", { done: note }); } })',
      press("select"), ["Löschen?", " Ja [Nein]"], press("select"), [">Aus", ""],
      press("select down"), ["Löschen?", "[Ja] Nein"], press("back select 2 #"), [">Aus", ""],
      'd.confirm(lcd, "On?", { value: true, ms: 500, words: { yes: "Doch" }, done: note })', ["On?", "[Doch] Nein"], 600,
    ],
    heard: ["false", "false", "true", "false"],
  },
  "a prompt takes digits, rubs out, hides them, and ends at #": {
    steps: [
      'keys.onlyTypes = true; function ask() { d.prompt(lcd, { title: "Code", length: 4, mask: true, characters: "0123456789", keys: keys, done: function (code) { note(code); ask(); } }); } ask()',
      ["Code", "_"], press("1 A 2 9 *"), ["Code", "**_"], press("5 8 7 #"), press("0 #"), press("3 * *"), ["Code", "_"],
    ],
    heard: ["1258", "0", "undefined"],
  },
  "a prompt waits under an alarm, and only then times out": {
    steps: [
      'd.prompt(lcd, { title: "Name", value: "Łó", ms: 1500, keys: keys, done: note })', press("down"), ["Name", "           Łó[a]"],
      'd.notice(lcd, "Alarm")', 1600, press("select"), ["Name", "           Łó[a]"],
      1000, press("select"), 1000, ["Name", "          Łóa[a]"], 600, ["", ""],
    ],
    heard: ["undefined"],
  },
  "pick gives the line that was chosen, though the list changes": {
    steps: [
      'list = [{ n: "Café", s: -40 }, { n: "Home", s: -71 }]; d.pick(lcd, list, { title: "Wi-Fi", keys: keys, format: function (a) { return [a.n, a.s]; }, done: function (a, i) { note(a.n, i); } })',
      ["Wi-Fi", ">Café        -40"], "list.reverse()", press("down"), ["Wi-Fi", ">Home        -71"], press("select"),
      'd.pick(lcd, [1, 5, 10], { value: 10, keys: keys, done: note })', [" 5", ">10"], press("down"), [" 10", ">< Back"], press("select"),
      'd.pick(lcd, [], { keys: keys, done: note })', press("down"), [">< Back", ""], press("back"),
    ],
    heard: ["Home,1", "undefined,-1", "undefined,-1"],
  },
  "pages take turns, pass over an empty one, and wait for a long row": {
    steps: [
      'w.pages(lcd, [says(["One"]), says(null), function () { lcd.show("Two"); }, says(["", "12345678901234567"])], { ms: 1000, keys: keys })',
      ["One", ""], 1100, ["Two", ""], press("up"), ["One", ""],
      press("up"), ["", "1234567890123456"], 1500, ["", "2345678901234567"],
      'd.notice(lcd, "Alarm")', 1500, press("select"), ["", "2345678901234567"], 1000, ["One", ""],
    ],
  },
  "pages are a home screen, on which the arrows turn them": {
    steps: [
      'm = menu({ "": { home: w.pages(lcd, [says("One"), says("Two")], { ms: says(1500), keys: keys }) }, A: { value: 1 } })',
      [">A             1", ""], "m.back()", ["One", ""], 2000, ["Two", ""], press("down"), ["One", ""],
      press("select"), 2000, [">A             1", ""], press("back"), ["One", ""], "m.close()", 2000, ["One", ""],
    ],
  },
  "pages that an action shows lead back to the menu": {
    steps: [
      'menu({ Info: function () { w.pages(lcd, [says("One"), says("Two")], { ms: 0 }); } })',
      press("select down"), 900, ["Two", ""], press("select"), [">Info", ""],
    ],
  },
};

/** Milliseconds that a step of code is given to show. */
const SETTLE = 200;

module.exports = { SETTLE, START, STORIES };
