const assert = require("node:assert/strict");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { chromium } = require("playwright-core");
const { CHARLCD, describeWith, eventually, folderWith, isInstalled, start } = require("../support/command");
const { listen } = require("../support/served-board");

const BROWSER = isInstalled("chromium");

describe("charlcd sim --web", () => {
  let viewer, url, cwd;
  before(async () => {
    cwd = folderWith({
      "main.ts": 'import { text } from "./text"; lcd.print(text); lcd.cursor("block");',
      "text.ts": 'export const text = "<b>Łódź</b>";',
    });
    viewer = start(process.execPath, [CHARLCD, "sim", "main.ts", "--web"], { cwd });
    [url] = await viewer.until(/http:\S+/);
  });
  after(() => viewer.child.kill());

  async function statusOf(method, route, headers) {
    const [response] = await once(
      http.request(url + route, { method, headers, agent: false }).end(method === "POST" ? "1" : undefined),
      "response",
    );
    response.destroy();
    return response.statusCode;
  }

  it("listens on loopback, and answers its own page only", async () => {
    assert.match(url, /^http:\/\/127\.0\.0\.1:/);
    assert.equal(await statusOf("POST", "line", { Origin: url.slice(0, -1) }), 204);
    const strangers = [
      ["POST", "line", {}],
      ["POST", "line", { Origin: "http://example.test" }],
      ["GET", "events", { Origin: "null" }],
      ["GET", "", { Host: `example.test:${new URL(url).port}` }],
    ];
    for (const request of strangers) assert.equal(await statusOf(...request), 403);
    assert.equal(await statusOf("GET", "package.json", {}), 404);
  });

  describeWith(BROWSER, "chromium", "in a browser", () => {
    let browser, page;
    const shows = (id, pattern) => eventually(async () => pattern.test(await page.textContent(id)));
    before(async () => {
      browser = await chromium.launch({
        executablePath: BROWSER,
        args: ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      });
      page = await browser.newPage();
      await page.goto(url);
    });
    after(() => browser.close());

    it("shows the glass as text and not markup, the instructions, the memories and a blinking cursor", async () => {
      await shows("#rows", /^<b>Łódź<\/b>/);
      await shows("#instructions", /01 Clear Display/);
      await shows("#ddram", /^00: 3C 62 3E/);
      await shows("#cgram", /^38: 08 08 0A 0C 18 08 0F 00$/m);
      const pictures = new Set();
      await eventually(async () => pictures.add(await page.$eval("#glass", (canvas) => canvas.toDataURL())).size === 2);
      assert.equal(await page.locator("b").count(), 0);
    });

    it("runs a typed line, and lists the violation that it causes", async () => {
      await page.fill("#line", 'lcd.put(0, 1, "ü"); shiftOut([A7, A7], {}, 1); lcd.cols');
      await page.press("#line", "Enter");
      await shows("#rows", /\nü/);
      await shows("#output", /=20$/);
      await shows("#violations", /^PWEH at/);
    });

    it("cannot be driven by another page", async () => {
      const reply = "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: 2\r\nConnection: close\r\n\r\nhi";
      const other = await browser.newPage();
      await other.goto((await listen((socket) => socket.once("data", () => socket.end(reply)))).replace("tcp", "http"));
      await other.evaluate(
        (target) => fetch(target, { method: "POST", mode: "no-cors", body: '"stranger"' }).catch(() => 0),
        `${url}line`,
      );
      await page.fill("#line", '"owner"');
      await page.press("#line", "Enter");
      await shows("#output", /="owner"/);
      assert.doesNotMatch(await page.textContent("#output"), /stranger/);
    });

    it("reruns when an import is saved, and shows a mistake until it is mended", async () => {
      fs.writeFileSync(path.join(cwd, "text.ts"), "\nexport const text = ;");
      await shows("#error", /text\.ts:2/);
      fs.writeFileSync(path.join(cwd, "text.ts"), 'export const text = "saved";');
      await shows("#rows", /^saved/);
      assert.equal(await page.isHidden("#error"), true);
    });
  });
});
