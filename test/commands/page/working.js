// Working the device from the page.
const assert = require("node:assert/strict");
const { config, eventually } = require("../../support/command");

const PHONE = { width: 360, height: 740 };
const LIST_KEYS = 'let seen = ""; keys.on("key", (key) => lcd.show([(seen += key[0])]));';
const KNOB = config({ input: { encoder: { a: "A0", b: "A1", button: "A2" } } });

module.exports = (tab) => {
  const { button, shows, type } = tab;
  let live, page;
  before(() => ({ live, page } = tab));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  it("works a keypad by mouse, touch and keyboard, and a held key repeats", async () => {
    await live.run(LIST_KEYS, config({ input: { ladder: "A0" } }));
    await button("left").click();
    await shows("#rows", /^l /);
    // Playwright cannot tap in Firefox.
    await button("right")[tab.browser === "Firefox" ? "click" : "tap"]();
    await shows("#rows", /^lr /);
    await page.keyboard.press("Enter");
    await shows("#rows", /^lrs /);
    await page.keyboard.down("ArrowDown");
    await shows("#rows", /^lrsddd/);
    await page.keyboard.up("ArrowDown");
    await button("down").and(page.locator("[aria-pressed=false]")).waitFor();
  });

  it("works a matrix keypad by its buttons and by typing", async () => {
    await live.run(
      LIST_KEYS,
      config({ input: { keypad: { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "B6", "B7"] } } }),
    );
    await button("7").click();
    await press("1", "1", "a", "*", "Enter");
    await shows("#rows", /^711A\*# /);
    const [one, six] = await Promise.all(["1", "6"].map((key) => button(key).boundingBox()));
    assert.ok(six.x > one.x + 2 * one.width && six.y > one.y, "6 is in the second row and the third column");
  });

  it("works a knob by dragging and wheel, and takes a shaky click on its middle for a push", async () => {
    await live.run(LIST_KEYS, KNOB);
    await page.hover("#knob", { position: { x: 60, y: 10 } });
    const { x, y, width } = await page.locator("#knob").boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 110, y + 60, { steps: 4 });
    await page.mouse.up();
    await shows("#rows", /^ddddd /);
    await page.hover("#knob");
    await page.mouse.wheel(0, -100);
    await shows("#rows", /^dddddu /);
    await page.mouse.move(x + width / 2 - 1, y + width / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 1, y + width / 2 + 1);
    await page.mouse.up();
    await shows("#rows", /^dddddus /);
  });

  it("plays every key in its order, however quickly it follows Esc", async () => {
    await live.run(LIST_KEYS, KNOB);
    await press("Escape", "Escape", "Enter", "ArrowDown", "ArrowUp");
    await shows("#rows", /^bbsdu /);
  });

  it("plays what was done in a pause as it was done", async () => {
    await live.run(LIST_KEYS, KNOB);
    await page.click("#pause");
    await shows("#status", /^Paused/);
    await press("Enter", "ArrowDown", "ArrowDown", "Enter", "Escape");
    await page.click("#push", { delay: 800 });
    await shows("#rows", /^ /);
    await page.click("#pause");
    await shows("#rows", /^sddsbb /);
  });

  it("keeps a pin pressed through a save, and shows that in every tab", async () => {
    const program = 'setInterval(() => { pinMode(A3, "input_pullup"); lcd.show([`${digitalRead(A3)}`]); }, 50);';
    const box = (within) => within.getByLabel("Keep A3");
    await live.run(program, config({}));
    await box(page).check();
    await shows("#rows", /^0/);
    await live.run(program);
    await shows("#rows", /^0/);
    const other = await tab.open(live.url);
    assert.deepEqual([await box(page).isChecked(), await box(other).isChecked()], [true, true]);
    await box(other).uncheck();
    await other.close();
    await shows("#rows", /^1/);
    assert.equal(await box(page).isChecked(), false);
    await page.keyboard.down("1");
    await shows("#rows", /^0/);
    await page.keyboard.up("1");
  });

  it("sets a sensor finely, follows the room, and leaves the keyboard to the device after a click", async () => {
    await live.run(`analogRead(A5); ${LIST_KEYS}`, {
      ...config({ input: { buttons: { down: "A1", select: "A2" } }, setup: "room.js" }),
      "room.js":
        'export default (sim) => { sim.standIn("probe", sim.attach.ds18b20("A3")); sim.board.pins.get("A5").analog = 0.06; };',
    });
    const slider = (name) => page.getByRole("slider", { name });
    const perPixel = (name) => slider(name).evaluate((range) => (range.max - range.min) / range.clientWidth);
    // An LM35 gives 1/330 of the range for a degree.
    assert.ok((await perPixel("DS18B20")) < 0.3 && (await perPixel("A5")) * 330 < 0.3);

    await page.getByRole("spinbutton", { name: "DS18B20" }).focus();
    await press("Control+a", ..."71.3", "Enter");
    await type('require("probe").temperature');
    await shows("#output", /=71\.3$/);
    await slider("DS18B20").click();
    await press("Enter", "ArrowDown");
    await shows("#rows", /^sd /);
    await page.check("#hold");
    await press(" ");
    await shows("#rows", /^sds /);
    await page.uncheck("#hold");

    await slider("DS18B20").focus();
    await live.type('require("probe").temperature = -12.5');
    await eventually(async () => (await slider("DS18B20").inputValue()) === "-12.5");
  });

  it("has sliders for a clock chip and an air sensor", async () => {
    await live.run(
      `I2C1.setup({ scl: B6, sda: B7 });
       function read(address, register, count) { I2C1.writeTo(address, register); return I2C1.readFrom(address, count); }
       setInterval(() => lcd.show([[].map.call(read(0x68, 1, 2), (bcd) => bcd.toString(16)).join()]), 50);`,
      {
        ...config({ setup: "chips.js" }),
        "chips.js": 'export default (sim) => { sim.attach.ds3231(); sim.standIn("air", sim.attach.bme280()); };',
      },
    );
    await page.getByRole("slider", { name: "DS3231 time of day" }).fill("18.5");
    await shows("#rows", /^30,18 /);
    await page.getByRole("slider", { name: "BME280 humidity" }).fill("81");
    await page.getByRole("spinbutton", { name: "BME280 pressure" }).focus();
    await press("Control+a", ..."870", "Enter");
    await type('[require("air").humidity, require("air").pressure].join()');
    await shows("#output", /="81,870"$/);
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
    const sizes = (selector, measure) =>
      page.$$eval(
        selector,
        (all, key) => all.map((each) => parseFloat(globalThis.getComputedStyle(each)[key])),
        measure,
      );
    assert.ok(Math.min(...(await sizes("pre", "fontSize"))) >= 13);
    assert.ok(Math.min(...(await sizes("nav button, form button", "height"))) >= 44);
  });
};
