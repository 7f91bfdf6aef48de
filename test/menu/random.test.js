const assert = require("node:assert/strict");
const fc = require("fast-check");
const { SIZES } = require("../support/display");
const { Model, trials, valuesOf } = require("./random");
const { shown } = require("./support");

/** The glass reads ß as β beside no Latin letter. */
const plain = (text) => text.replaceAll("β", "ß");

it("random keys on random menus and sizes do as the manual says", () => {
  const property = fc.property(trials, fc.constantFrom(...SIZES), ({ source, keys }, panel) => {
    const { type, run } = shown(source, { panel });
    const model = new Model(source);
    for (const key of keys) {
      model[key]();
      const rows = type(key).map(plain);
      const pointed = rows.filter((row) => row.startsWith(">"));
      if (model.edit) assert.equal(rows.filter((row) => row.includes("[")).length, 1, rows.join("|"));
      else assert.deepEqual([pointed.length, rows.join().includes("[")], [1, false], rows.join("|"));
      if (pointed.length) assert.ok(pointed[0].startsWith(`>${model.label.slice(0, 4)}`), rows.join("|"));
    }
    const expected = Buffer.from(valuesOf(model.menu)).toString("latin1");
    assert.equal(valuesOf(JSON.parse(run("JSON.stringify(items)"))), expected);
  });
  fc.assert(property, { seed: 15, numRuns: Number(process.env.MENU_RUNS ?? 15) });
});
