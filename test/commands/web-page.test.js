// The live page, in real browsers. Its tests are in page/, and share one server and one tab in each browser.
const assert = require("node:assert/strict");
const { chromium, firefox } = require("playwright-core");
const { describeWith, eventually, isInstalled } = require("../support/command");
const { livePage } = require("../support/live-page");

const DESKTOP = { width: 1280, height: 800 };

/** Neither may look up a name, so neither can call home. */
const BROWSERS = [
  {
    name: "Chromium",
    needs: "chromium",
    type: chromium,
    executablePath: isInstalled("chromium"),
    args: ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  },
  {
    name: "Firefox",
    needs: "FIREFOX",
    type: firefox,
    executablePath: process.env.FIREFOX,
    channel: "moz-firefox",
    firefoxUserPrefs: { "network.dns.disabled": true },
  },
];

for (const { name, needs, type, ...options } of BROWSERS)
  describeWith(options.executablePath, needs, `the live page in ${name}`, () => {
    const failures = [];
    let browser;
    const tab = {
      browser: name,
      async open(url) {
        const page = await browser.newPage({ viewport: DESKTOP, hasTouch: true });
        if (url === tab.live.url) page.on("pageerror", (error) => failures.push(error));
        await page.goto(url);
        return page;
      },
      async shows(id, pattern) {
        let text;
        await eventually(
          async () => pattern.test((text = await tab.page.textContent(id))),
          () => `${id} should match ${pattern}: ${text}`,
        );
      },
      button: (label) => tab.page.getByRole("button", { name: label, exact: true }),
      type: (line) => tab.page.fill("#line", line).then(() => tab.page.press("#line", "Enter")),
    };

    before(async () => {
      [tab.live, browser] = await Promise.all([livePage({ "main.ts": "" }), type.launch(options)]);
      tab.page = await tab.open(tab.live.url);
    });
    afterEach(() => assert.deepEqual(failures.splice(0), []));
    after(() => Promise.all([browser?.close(), tab.live?.stop()]));

    for (const subject of ["looking", "running", "working"]) require(`./page/${subject}`)(tab);
  });
