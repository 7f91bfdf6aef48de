// What the page shows of the display.
const assert = require("node:assert/strict");
const { config, eventually } = require("../../support/command");

module.exports = (tab) => {
  const { shows, type } = tab;
  let live, page;
  before(() => ({ live, page } = tab));

  it("shows the glass as text and not markup, the instructions, the memories and a blinking cursor", async () => {
    await live.run('lcd.print("<b>Łódź</b>"); lcd.cursor("block"); print("<b>hi</b>");', config({}));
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

  it("names the callers of the line that breaks a rule", async () => {
    await live.run("function rush() { shiftOut([A7, A7], {}, 1); }\nfunction work() { rush(); }\nlcd.home(); work();");
    await shows("#violations", /^PWEH .*\(main\.ts:1, called from main\.ts:2, called from main\.ts:3\)$/m);
  });

  it("says what a stray pulse or a brown-out did, blames no line for it, and clears that after healing", async () => {
    await live.run('lcd.print("on");');
    await page.click("#strayPulse");
    await shows("#disturbance", /half a byte.*lcd\.refresh\(\) mends/);
    // With the stray one, a second half of a byte makes a whole character.
    await page.click("#strayPulse");
    await shows("#disturbance", /took a stray pulse for this: Write ".*mends/);
    await shows("#rows", /^on\S/);
    await page.click("#brownOut");
    await shows("#disturbance", /brown-out.*mends/);
    await shows("#rows", /^\s+$/);
    await page.click("#powerCycle");
    await shows("#rows", /^on /);
    await shows("#disturbance", /^$/);

    await live.run("let ticks = 0; setInterval(() => lcd.show([`${++ticks}`]), 50);", config({ heal: 500 }));
    await page.click("#strayPulse");
    await shows("#disturbance", /All is well again/);
    await shows("#disturbance", /^$/);
    await shows("#verdict", /^No violations/);
  });

  it("has gauges that follow Storage, a leak and a slow task", async () => {
    const figure = async (id) => parseInt((await page.textContent(`#${id}-figure`)).replace(",", ""));
    await live.run(
      `global.kept = [];
       setInterval(() => { for (const end = getTime() + 0.04; getTime() < end; ); }, 100);`,
      config({}),
    );
    await shows("#tasks", /^main\.ts:2\s*4\d\.\d ms, longest of \d+/);
    await shows("#ram-figure", /of 5,100 blocks$/);
    const [storage, ram] = [await figure("storage"), await figure("ram")];
    await type('require("Storage").write("big", "x", 0, 3000); kept.push(new Uint8Array(16000)); 0');
    await eventually(async () => (await figure("storage")) >= storage + 3000 && (await figure("ram")) >= ram + 1000);
    const heights = () => page.$eval("#curve", ({ points }) => Array.from(points, ({ y }) => 100 - y));
    await eventually(async () => (await heights()).at(-1) > 1.5 * (await heights())[0]);
    await type("while (process.memory().free > 400) kept.push(new Uint8Array(1600))");
    await shows("#strain", /RAM is nearly full/);
  });

  it("draws and lists the wires, and follows the config", async () => {
    await live.run("", config({ wiring: { bus: "i2c", scl: "B6", sda: "B7" } }));
    await shows("#wires", /B6.*SCL|SCL.*B6/);
    assert.match(decodeURIComponent(await page.getAttribute("#picture", "src")), />B6</);
    await eventually(() => page.$eval("#picture", (picture) => picture.naturalWidth > 0));
  });

  it("keeps the glass in view beside the serial line, which takes escapes and says if it is not set up", async () => {
    await live.run(
      'Serial2.setup(9600); Serial2.on("data", (text) => Serial2.print(E.toUint8Array(text).join() + ","));',
      config({}),
    );
    await page.fill("#message", String.raw`é\x1b\e\r\\n\q`);
    await page.press("#message", "Enter");
    await shows("#traffic", /^195,169,27,27,13,92,110,92,113,10,$/m);
    await page.locator("#cgram").scrollIntoViewIfNeeded();
    assert.ok((await page.locator("#glass").boundingBox()).y >= 0, "the glass has left the window");
    await shows("#closed", /^$/);
    await page.selectOption("#port", "Serial1");
    await shows("#closed", /^Serial1 is not set up/);
    await page.selectOption("#port", "Serial2");
  });
};
