// The page's console, and what it says of the run.
const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { config } = require("../../support/command");
const { listen } = require("../../support/served-board");

module.exports = (tab) => {
  const { shows, type } = tab;
  let live, page;
  before(() => ({ live, page } = tab));

  it("answers as a console, and keeps a half-typed line under the up arrow", async () => {
    await live.run("", config({}));
    // Apart from the first, which it takes for a block, these are the real interpreter's answers.
    const answers = [
      ["{a:1,b:2}", "={ a: 1, b: 2 }"],
      ["let z=2", "=2"],
      ["let z=3", "=3"],
      ["class K{};z", "=3"],
      ["class K{};z", "=3"],
      ["{ z=4; } z", "=4"],
      ["undefined", "=undefined"],
      [String.raw`'a"b\n'`, String.raw`="a\"b\n"`],
      ["A0", "=A0"],
    ];
    for (const [line] of answers) await type(line);
    await shows("#output", /^> A0\n/m);
    assert.deepEqual(
      (await page.textContent("#output")).split("\n").slice(1),
      answers.flatMap(([line, answer]) => [`> ${line}`, answer]),
    );
    await page.fill("#line", "half");
    await page.press("#line", "ArrowUp");
    assert.equal(await page.inputValue("#line"), "A0");
    await page.press("#line", "ArrowDown");
    assert.equal(await page.inputValue("#line"), "half");
  });

  it("lays an error at the door of whoever set the callback", async () => {
    await live.run(`global.bad = function (what) { throw new Error("bad " + what); };
      global.bus = {}; let armed = false; global.arm = () => (armed = true);
      setInterval(() => { bus.emit("tick", "listener"); bus.removeAllListeners(); if (armed) setTimeout(JSON.parse, 0, "{"); }, 20);`);
    await type('setTimeout(bad, 10, "timer"); bus.on("tick", bad)');
    await shows("#output", /^Uncaught bad timer$/m);
    await shows("#output", /^Uncaught bad listener$/m);
    await shows("#status", /^Running/);
    await type("arm()");
    await shows("#error", /^main\.ts.*SyntaxError/);
    await shows("#status", /^Stopped$/);
    assert.equal(await page.isDisabled("#pause"), true);
  });

  it("stands still whenever it says that it is paused, even in a typed loop", async () => {
    async function assertPaused() {
      await shows("#status", /^Paused/);
      await sleep(100);
      const printed = await page.textContent("#output");
      await sleep(200);
      assert.equal(await page.textContent("#output"), printed);
    }
    await live.run("setInterval(() => print(getTime()), 20);");
    await page.click("#pause");
    await assertPaused();
    await type('for (;;) { print("loop", getTime()); for (var end = getTime() + 0.02; getTime() < end; ); }');
    await shows("#status", /^Running/);
    await page.click("#pause");
    await assertPaused();
  });

  it("names the line of a loop that only awaits", async () => {
    await live.run("const f = async () => 1;\n(async () => {\nwhile (true) await f();\n})();");
    await shows("#error", /^main\.ts:3: an endless loop\?/);
  });

  it("says what a lean image lacks, and lends a typed line the modules that it names", async () => {
    await live.run("lcd.print(String.fromCharCode(0xc5, 0x81));", config({ lean: true }));
    await shows("#letters", /lacks "Ł".*include/);
    await type("lcd.scroll(1)");
    await shows("#output", /^note: "scroll" was left out.*include/m);
    await type('require("CharLCD-widgets").wrap("to and fro", 6).join("/")');
    await shows("#output", /="to and\/fro"$/);
    await live.run("", config({}));
    await shows("#letters", /^$/);
  });

  it("shows the line of a mistake in the config", async () => {
    live.save({ "espruino.config.js": 'module.exports = {\n  panel: "16x2",\n  wiring: { rs: "Z9" },\n};' });
    await shows("#error", /^espruino\.config\.js: line 3: wiring/);
    live.save({ "espruino.config.js": 'module.exports = {\n  include: ["scrol"],\n};' });
    await shows("#error", /^espruino\.config\.js: line 2: include/);
    await live.run("", config({}));
  });

  it("refuses a paste of 70 KB, and keeps it", async () => {
    await type("x".repeat(70_000));
    await shows("#line-refusal", /too long.*64 KB/);
    assert.equal((await page.inputValue("#line")).length, 70_000);
  });

  it("cannot be driven by another page", async () => {
    const reply = "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 2\r\nConnection: close\r\n\r\nhi";
    const other = await tab.open(
      (await listen((socket) => socket.once("data", () => socket.end(reply)))).replace("tcp", "http"),
    );
    await other.evaluate(
      (target) => fetch(target, { method: "POST", mode: "no-cors", body: '"stranger"' }).catch(() => 0),
      `${live.url}line`,
    );
    await other.close();
    await type('"owner"');
    await shows("#output", /="owner"/);
    assert.doesNotMatch(await page.textContent("#output"), /stranger/);
  });

  it("comes back when the command is started again", async () => {
    const { url } = live;
    await live.stop();
    await shows("#error", /simulator has stopped/);
    await type("1");
    await shows("#line-refusal", /simulator has stopped/);
    live.save({ "main.ts": 'lcd.print("again");' });
    await live.start();
    assert.equal(live.url, url);
    await shows("#rows", /^again/);
    assert.equal(await page.locator("[role=alert]:visible").count(), 0);
  });
};
