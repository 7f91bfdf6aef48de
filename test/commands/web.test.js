// The server behind the live page. web-page.test.js has the page itself.
const assert = require("node:assert/strict");
const { once } = require("node:events");
const http = require("node:http");
const { config, eventually } = require("../support/command");
const { livePage } = require("../support/live-page");

describe("charlcd sim --web", () => {
  let live;
  before(async () => (live = await livePage({ "main.ts": 'import "./missing";' })));
  after(() => live.stop());

  async function statusOf(method, route, headers) {
    const [response] = await once(
      http.request(live.url + route, { method, headers, agent: false }).end(method === "POST" ? "1" : undefined),
      "response",
    );
    response.destroy();
    return response.statusCode;
  }

  it("listens on loopback, and answers its own page only", async () => {
    const own = { Origin: live.url.slice(0, -1) };
    assert.match(live.url, /^http:\/\/127\.0\.0\.1:/);
    assert.deepEqual([await statusOf("POST", "line", own), await statusOf("POST", "action", own)], [204, 400]);
    const strangers = [
      ["POST", "line", {}],
      ["POST", "line", { Origin: "http://example.test" }],
      ["POST", "action", { Origin: "http://example.test" }],
      ["GET", "events", { Origin: "null" }],
      ["GET", "", { Host: `example.test:${new URL(live.url).port}` }],
    ];
    for (const request of strangers) assert.equal(await statusOf(...request), 403);
    assert.equal(await statusOf("GET", "package.json", {}), 404);
  });

  it("refuses a post that is not an action", async () => {
    const posts = [
      '{"type":["line"],"text":"1"}',
      '{"type":["brownOut"]}',
      '{"type":"reload"}',
      '{"type":"turn"}',
      "null",
    ];
    for (const body of posts) assert.equal((await live.post("action", body)).status, 400, body);
  });

  it("reruns when a missing import is created, a broken one is mended, or the config's own import changes", async () => {
    await live.shows("error", /main\.ts:1: .*missing/);
    live.save({ "missing/index.ts": 'import "../broken.js";', "broken.ts": "\nlcd.print(;" });
    await live.shows("error", /broken\.ts:2/);
    live.save({
      "broken.ts": 'lcd.print("mended");',
      "espruino.config.js": 'module.exports = { panel: require("./size") };',
      "size.json": '"8x2"',
    });
    await live.shows("rows", /^mended {2}$/m);
    live.save({ "size.json": '"16x2"' });
    await live.shows("rows", /^mended {10}$/m);
    live.save({ "broken.ts": 'lcd.print(require("Chip").name);' });
    await live.shows("error", /Chip/);
    live.save({ "modules/Chip.min.js": 'exports.name="chip"' });
    await live.shows("rows", /^chip/);
    assert.equal(live.state.error, undefined);
  });

  it("gives the line of a failure in an async function, and runs again at a save", async () => {
    for (const failure of ['throw new Error("bad");', 'await Promise.reject("bad");']) {
      await live.run(`(async () => {\nawait 0;\n${failure}\n})();`);
      await live.shows("error", /^main\.ts:3: .*bad/);
    }
  });

  it("shows a splash before a busy-wait, says where a loop is endless, and ends it at a save", async () => {
    await live.run(`lcd.print("splash"); const end = getTime() + 1; while (getTime() < end);
      (async () => { await 0; lcd.show(["next"]);
      for (;;); })();`);
    await live.shows("rows", /^splash/);
    await live.shows("rows", /^next/);
    await live.shows("warning", /^main\.ts:3: an endless loop/);
    await live.run("");
    assert.deepEqual([live.state.warning, live.state.error], [undefined, undefined]);
  });

  it("outlives a setup that ends its thread", async () => {
    live.save({ ...config({ setup: "setup.js" }), "setup.js": "export default () => process.exit(3);" });
    await live.shows("error", /exited with status 3/);
    await live.run("", config({}));
  });

  it("keeps the console's errors from the program, and shows only the display's public methods", async () => {
    await live.run("let ticks = 0; setInterval(() => lcd.put(0, 0, String(++ticks)), 10);");
    await live.type('setTimeout(function () { ticks = 7000; throw new Error("mine"); }, 0); lcd');
    await live.shows("output", /^Uncaught mine$/m);
    await live.type('setTimeout(JSON.parse, 0, "{")');
    await live.shows("output", /^Uncaught SyntaxError/m);
    await live.shows("rows", /^7(?!000)\d{3}/);
    const [, methods] = await live.shows("output", /^=Lcd 20x4 \{ (.*) \}$/m);
    assert.match(methods, /^(\w{3,}\(\)(, |$))+$/);
    assert.match(methods, /clear.*print.*show/);
    assert.equal(live.state.error, undefined);
  });

  it("leaves the glass of a program that connects by itself alone, and has today's date", async () => {
    await live.run('require("CharLCD").connect({ rs: A6, e: A7, data: [B1, B13, B14, B15] }).print("own");', {
      ...config({ wiring: { bus: "parallel", rs: "A6", e: "A7", data: ["B1", "B13", "B14", "B15"] } }),
    });
    await live.type('typeof lcd + " " + Date.now()');
    const [, now] = await live.shows("output", /^="undefined (\d+)/m);
    assert.ok(Math.abs(now - Date.now()) < 60_000, now);
    assert.match(live.state.rows[0], /^own/);
  });

  it("counts every violation, and groups the repeats by the program's line", async () => {
    await live.run(
      'lcd.print("x");\nfor (let i = 0; i < 150; i++) shiftOut([A7, A7], {}, 1);\nshiftOut([A7, A7], {}, 1);',
    );
    await live.shows("violations", /^PWEH at .*\(main\.ts:2, 150 times\)$[^]*^PWEH at .*\(main\.ts:3\)$/m);
    assert.ok(live.state.violationCount >= 151);
  });

  it("holds the plate's keys, and lets them go", async () => {
    await live.run(
      'keys.on("key", (key) => print(key));',
      config({ wiring: { bus: "i2c", backpack: "mcp23017-plate" } }),
    );
    await live.act({ type: "hold", name: "left", held: true });
    await live.shows("output", /^left$/m);
    await live.act({ type: "letGo" });
    await eventually(() => live.state.controls.keys.every(({ held }) => !held));
  });

  it("has sliders for an attached clock and weather sensor", async () => {
    await live.run("", {
      ...config({ setup: "air.js" }),
      "air.js": 'export default (sim) => { sim.attach.ds3231(); sim.standIn("air", sim.attach.bme280()); };',
    });
    assert.ok(live.state.controls.sliders.some(({ label }) => label === "DS3231 time of day"));
    await live.act({ type: "slide", name: "BME280 humidity", value: 81 });
    await live.type('require("air").humidity');
    await live.shows("output", /^=81$/m);
  });

  it("labels each controller's memories on a 40x4", async () => {
    await live.run('lcd.put(0, 3, "low");', config({ panel: "40x4" }));
    await live.shows("ddram", /^40: 6C 6F 77 .*│low {7}│ E2 row 3$/m);
    assert.equal(live.state.glyphs.at(-1).label, "E2 slot 7");
  });
});
