const { lines, simulate, utf8 } = require("../support/display");

const ENCODER = { encoder: { a: "A0", b: "A1", button: "A2" } };
const BUTTONS = { buttons: { up: "A0", down: "A1", select: "A2", back: "A3" } };

/**
 * Shows the menu whose source is given, as `menu`, with `items` as its object. `note` adds to the list that `heard` gives.
 * `type` emits keys by name, which is quicker than pressing them, and returns the rows.
 */
function shown(source, options = {}) {
  const sim = simulate({ panel: "20x4", ...options });
  const run = (code) => sim.run(utf8(code));
  function start() {
    if (options.input) sim.connectKeys();
    run(`${options.input ? "" : "var keys = {};"} var heard = [], showMenu = require("CharLCD-menu").showMenu;
      function note(value) { heard.push(value); }
      var items = ${source}; var menu = showMenu(lcd, items, keys);`);
  }
  const rows = () => lines(sim.glass);
  const value = (code) => JSON.parse(run(`JSON.stringify(${code})`) ?? "null");
  function type(keys) {
    for (const key of keys.split(" ")) run(`keys.emit("key", "${key}")`);
    sim.advance(1);
    return rows();
  }
  function restart() {
    sim.powerCycle();
    sim.connect();
    start();
  }
  start();
  return { sim, run, rows, value, type, restart, heard: () => value("heard.splice(0)") };
}

const BREW = `{
  "": { title: "Brew", store: "brew.json" },
  Target: { value: 19.5, min: 0, max: 30, step: 0.5, format: function (v) { return v + "°C"; }, onchange: note },
  Pump: { value: true, onchange: note },
  Mode: { value: "Heat", choices: ["Off", "Heat", "Cool"], onchange: note },
  Network: { menu: { Name: { value: "", length: 16, onchange: note } } },
  Start: function () { note("started"); },
}`;

module.exports = { BREW, BUTTONS, ENCODER, shown };
