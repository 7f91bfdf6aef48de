// A lean image has only the kinds of item that its program uses.
const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { folderWith } = require("../support/command");

const showing = (item) =>
  path.join(folderWith({ "main.js": `require("CharLCD-menu").showMenu(lcd, { A: ${item} });` }), "main.js");
const start = (item, options) => simulateProgram(showing(item), { panel: "16x2", lean: true, ...options });

describe("a menu in a lean image", () => {
  it("takes less Storage with no text, no choices and no file", async () => {
    const more = ['{ value: "", length: 2 }', "{ value: 1, choices: [1] }", '{ value: 1 }, "": { store: "s" }'];
    const [least, ...others] = await Promise.all(["{ value: 1 }", ...more].map((item) => start(item)));
    for (const { usage } of others) assert.ok(usage.storage.used > least.usage.storage.used + 400);
  });

  it("says what to include for a kind that the build cannot see", async () => {
    const item = `JSON.parse('{"value": "b", "choices": ["a", "b"]}')`;
    await assert.rejects(start(item), /"choices" was left out; add it to include/);
    assert.equal((await start(item, { include: ["choices"] })).glass.rows[0], ">A             b");
  });
});
