// The live page, in a real browser.
const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const { chromium } = require("playwright-core");
const { config, describeWith, eventually, isInstalled } = require("../support/command");
const { livePage } = require("../support/live-page");
const { listen } = require("../support/served-board");

const BROWSER = isInstalled("chromium");
const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 740 };
const LIST_KEYS = 'let seen = ""; keys.on("key", (key) => lcd.show([(seen += key[0])]));';

describeWith(BROWSER, "chromium", "the live page", () => {
  let live, browser, page;
  const failures = [];
  const shows = async (id, pattern) => {
    let text;
    await eventually(
      async () => pattern.test((text = await page.textContent(id))),
      () => `${id} should match ${pattern}: ${text}`,
    );
  };
  const button = (name) => page.getByRole("button", { name, exact: true });
  const type = (line) => page.fill("#line", line).then(() => page.press("#line", "Enter"));

  before(async () => {
    [live, browser] = await Promise.all([
      livePage({ "main.ts": 'lcd.print("<b>Łódź</b>"); lcd.cursor("block"); print("<b>hi</b>");' }),
      chromium.launch({
        executablePath: BROWSER,
        args: ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      }),
    ]);
    page = await browser.newPage({ viewport: DESKTOP, hasTouch: true });
    page.on("pageerror", (error) => failures.push(error));
    await page.goto(live.url);
  });
  afterEach(() => assert.deepEqual(failures.splice(0), []));
  after(() => Promise.all([browser.close(), live.stop()]));

  it("shows the glass as text and not markup, the instructions, the memories and a blinking cursor", async () => {
    await shows("#rows", /^<b>Łódź<\/b>/);
    await shows("#instructions", /01 Clear Display/);
    await shows("#ddram", /^00: 3C 62 3E.*│<b>.*row 0$/m);
    await shows("#cgram", /^38: 08 08 0A 0C 18 08 0F 00$/m);
    assert.equal(await page.locator("#cgram canvas").count(), 8);
    const pictures = new Set();
    await eventually(async () => pictures.add(await page.$eval("#glass", (canvas) => canvas.toDataURL())).size === 2);
    assert.equal(await page.locator("b").count(), 0);
  });

  it("runs a typed line, counts its violation beside the glass, and can hold the log", async () => {
    await page.check("#hold");
    await type('lcd.put(0, 1, "held"); shiftOut([A7, A7], {}, 1); lcd.cols');
    await shows("#output", /=20$/);
    await shows("#violations", /^PWEH at .*\(the console\)/);
    await shows("#verdict", /^\d+ violations?/);
    assert.doesNotMatch(await page.textContent("#instructions"), /held/);
    await page.uncheck("#hold");
    await shows("#instructions", /held/);
    const below = await page.$eval("#instructions", (log) => log.scrollHeight - log.clientHeight - log.scrollTop);
    assert.ok(below < 4, "the log should be at its end");
  });

  it("refuses a paste of 70 KB, and keeps it", async () => {
    await type("x".repeat(70_000));
    await shows("#line-refusal", /too long.*64 KB/);
    assert.equal((await page.inputValue("#line")).length, 70_000);
  });

  it("cannot be driven by another page", async () => {
    const reply = "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 2\r\nConnection: close\r\n\r\nhi";
    const other = await browser.newPage();
    await other.goto((await listen((socket) => socket.once("data", () => socket.end(reply)))).replace("tcp", "http"));
    await other.evaluate(
      (target) => fetch(target, { method: "POST", mode: "no-cors", body: '"stranger"' }).catch(() => 0),
      `${live.url}line`,
    );
    await other.close();
    await type('"owner"');
    await shows("#output", /="owner"/);
    assert.doesNotMatch(await page.textContent("#output"), /stranger/);
  });

  it("works a keypad by mouse, touch and keyboard, and a held key repeats", async () => {
    await live.run(LIST_KEYS, config({ input: { ladder: "A0" } }));
    await button("left").click();
    await shows("#rows", /^l /);
    await button("right").tap();
    await shows("#rows", /^lr /);
    await page.keyboard.press("Enter");
    await shows("#rows", /^lrs /);
    await page.keyboard.down("ArrowDown");
    await shows("#rows", /^lrsddd/);
    await page.keyboard.up("ArrowDown");
    await button("down").and(page.locator("[aria-pressed=false]")).waitFor();
  });

  it("works a knob by dragging, wheel and keyboard", async () => {
    await live.run(LIST_KEYS, config({ input: { encoder: { a: "A0", b: "A1", button: "A2" } } }));
    await page.hover("#knob", { position: { x: 60, y: 10 } });
    const { x, y } = await page.locator("#knob").boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 110, y + 60, { steps: 4 });
    await page.mouse.up();
    await page.mouse.wheel(0, -100);
    await shows("#rows", /^dddddu /);
    await page.click("#push");
    await shows("#rows", /^dddddus /);
    await page.keyboard.press("Escape");
    await shows("#rows", /^dddddusb /);
  });

  it("offers the pins, sensors and serial ports that a program uses, within a phone's width", async () => {
    await page.setViewportSize(PHONE);
    await live.run(
      `print("long".repeat(100));
       setWatch((event) => LED1.write(event.state), BTN, { repeat: true, edge: "both" });
       setInterval(() => lcd.show([analogRead(A1).toFixed(2)]), 50);
       Serial2.setup(9600); Serial2.on("data", (text) => Serial2.print(text.toUpperCase()));`,
      {
        ...config({ panel: "40x2", setup: "setup.js" }),
        "setup.js": 'export default (sim) => { const probe = sim.attach.ds18b20("A0"); sim.standIn("probe", probe); };',
      },
    );
    await page.getByLabel("Keep BTN1").check();
    await shows("#outputs", /LED1 \(B2\)high/);
    await page.getByRole("slider", { name: "Analog A1" }).fill("0.25");
    await shows("#rows", /^0\.25/);
    await page.getByRole("slider", { name: "DS18B20 on A0" }).fill("31.5");
    await type('require("probe").temperature');
    await shows("#output", /=31\.5$/);
    await page.fill("#message", "<b>ping");
    await page.press("#message", "Enter");
    await shows("#traffic", /^> <b>ping\n<B>PING\n$/);
    for (const id of ["html", "#output"])
      assert.ok(await page.$eval(id, (box) => box.scrollWidth <= box.clientWidth), `${id} is too wide`);
  });

  it("pauses, sends a stray pulse, browns out and power cycles", async () => {
    await live.run('lcd.print("on"); let ticks = 0; setInterval(() => print("tick", ++ticks), 20);', config({}));
    await page.click("#pause");
    await shows("#status", /^Paused/);
    const printed = await page.textContent("#output");
    await sleep(200);
    assert.equal(await page.textContent("#output"), printed);
    await page.click("#strayPulse");
    await page.click("#pause");
    await shows("#status", /^Running/);
    // With the stray one, a second half of a byte makes a whole character.
    await page.click("#strayPulse");
    await shows("#rows", /^on\S/);
    await page.click("#brownOut");
    await shows("#rows", /^\s+$/);
    await page.click("#powerCycle");
    await shows("#rows", /^on /);
  });

  it("comes back when the command is started again", async () => {
    const { url } = live;
    await live.stop();
    await shows("#error", /simulator has stopped/);
    live.save({ "main.ts": 'lcd.print("again");' });
    await live.start();
    assert.equal(live.url, url);
    await shows("#rows", /^again/);
    assert.equal(await page.isHidden("#error"), true);
  });
});
