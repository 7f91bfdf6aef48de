// Random menus and keys, and the manual's rules for what those keys do.
const fc = require("fast-check");

const KEYS = ["up", "down", "down", "select", "select", "back"];

const label = fc.string({ unit: fc.constantFrom(..."abXY-äß°→"), minLength: 1, maxLength: 24 });
const { entries } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    fc.record({ value: fc.boolean() }),
    fc.record({ value: fc.integer({ min: 0, max: 2 }), min: fc.constant(0), max: fc.constant(2), wrap: fc.boolean() }),
    fc.constant({ value: "b", choices: ["a", "b", "a long choice"] }),
    fc.constant({ value: "read only" }),
    fc.constant(null),
    fc.record({ menu: tie("entries") }),
  ),
  entries: fc.dictionary(label, tie("item"), { minKeys: 1, maxKeys: 6, noNullPrototype: true }),
}));

/** A menu, as JSON, and keys for it. */
const trials = fc.record({
  source: fc.tuple(entries, fc.option(label)).map(([menu, title]) => JSON.stringify({ "": { title }, ...menu })),
  keys: fc.array(fc.constantFrom(...KEYS), { minLength: 10, maxLength: 30 }),
});

class Model {
  constructor(source) {
    this.menu = JSON.parse(source);
    this.pages = [{ entries: this.menu, at: 0 }];
  }

  get labels() {
    return [...Object.keys(this.pages[0].entries).filter(Boolean), ...(this.pages[1] ? ["< Back"] : [])];
  }
  get label() {
    return this.labels[this.pages[0].at];
  }
  get item() {
    return this.pages[0].entries[this.label];
  }

  move(by) {
    const { item, labels, pages } = this;
    if (!this.edit) pages[0].at = (pages[0].at + by + labels.length) % labels.length;
    else if (item.choices) item.value = item.choices.at((item.choices.indexOf(item.value) + by) % 3);
    else item.value = item.wrap ? (item.value - by + 3) % 3 : Math.max(0, Math.min(2, item.value - by));
  }
  up() {
    this.move(-1);
  }
  down() {
    this.move(1);
  }
  back() {
    if (this.edit) this.item.value = this.edit.before;
    else if (this.pages[1]) this.pages.shift();
    this.edit = undefined;
  }
  select() {
    const { item } = this;
    if (this.edit) this.edit = undefined;
    else if (this.label === "< Back") this.back();
    else if (item?.menu) this.pages.unshift({ entries: item.menu, at: 0 });
    else if (typeof item?.value === "boolean") item.value = !item.value;
    else if (item?.choices || item?.max) this.edit = { before: item.value };
  }
}

/** A menu as JSON, less its options. */
const valuesOf = (menu) => JSON.stringify({ ...menu, "": undefined });

module.exports = { Model, trials, valuesOf };
