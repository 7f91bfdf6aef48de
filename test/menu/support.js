const { lines, simulate, utf8 } = require("../support/display");

const ENCODER = { encoder: { a: "A0", b: "A1", button: "A2" } };
const BUTTONS = { buttons: { up: "A0", down: "A1", select: "A2", back: "A3" } };

/**
 * Runs `code` at each power-up, with `keys` and `showMenu` at hand. `note` adds to the list that `heard` gives.
 * `type` emits keys by name, which is quicker than pressing them, and returns the rows.
 */
function device(code, options = {}) {
  const sim = simulate({ panel: "20x4", ...options });
  const run = (source) => sim.run(utf8(source));
  function start(program) {
    if (options.input) sim.connectKeys();
    run(`${options.input ? "" : "var keys = {};"} var heard = [], showMenu = require("CharLCD-menu").showMenu;
      function note(value) { heard.push(value); } ${program}`);
  }
  const rows = () => lines(sim.glass);
  const fromBytes = (json) => Buffer.from(JSON.stringify(JSON.parse(json)), "latin1").toString();
  const value = (source) => JSON.parse(fromBytes(run(`JSON.stringify([${source}])`)))[0];
  function type(keys) {
    for (const key of keys.split(" ")) run(`keys.emit("key", "${key}")`);
    sim.advance(1);
    return rows();
  }
  function restart(program = code) {
    sim.powerCycle();
    sim.connect();
    start(program);
  }
  const { files } = sim.board.storage;
  /** A file as a computer reads it. */
  const file = (name) => files.get(name) && JSON.parse(Buffer.from(files.get(name), "latin1").toString());
  start(code);
  return { sim, run, rows, value, type, restart, file, heard: () => value("heard.splice(0)") };
}

/** The code that shows the menu whose source is given, as `menu`, with `items` as its object. */
const showing = (source) => `var items = ${source}; var menu = showMenu(lcd, items, keys);`;
const shown = (source, options) => device(showing(source), options);
/** The same, with its values in s.json. */
const storing = (source) => showing(`${source}; items[""] = { store: "s.json" }`);

const BREW = `{
  "": { title: "Brew", store: "brew.json" },
  Target: { value: 19.5, min: 0, max: 30, step: 0.5, format: function (v) { return v + "°C"; }, onchange: note },
  Pump: { value: true, onchange: note },
  Mode: { value: "Heat", choices: ["Off", "Heat", "Cool"], onchange: note },
  Network: { menu: { Name: { value: "", length: 16, onchange: note } } },
  Start: function () { note("started"); },
}`;

/** The values of `items`, as nested lists. */
const VALUES = `(function within(menu) { return Object.keys(menu).filter(Boolean).map(function (label) {
  return menu[label].menu ? within(menu[label].menu) : menu[label].value; }); })(items)`;

module.exports = { BREW, BUTTONS, ENCODER, VALUES, device, showing, shown, storing };
