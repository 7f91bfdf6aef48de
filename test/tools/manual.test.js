// Runs the examples, and every example in the manual.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { loadSetup } = require("../../dist/lib/config/load");
const { ROOT, charlcd, folderWith, run } = require("../support/command");
const { lines } = require("../support/display");

describe("the examples", () => {
  const EXPECTED = {
    "hello.ts": [0, ["Hello, Espruino!", "21.5°C in Łódź", "██████████████▍", "♥ espruino-charlcd"]],
    "clock.ts": [(60 + 7) * 60 + 5.5, ["█▔█ ▔█  ･ █▔█ ▔▔█", "█▂█ ▂█▂ ･ █▂█   █ 05", "", "     1970-01-01"]],
    "thermostat.ts": [0, ["Room   18.5°C → 21°C", "Valve ██████████100%", "History", "▂"]],
  };
  for (const [name, [seconds, rows]] of Object.entries(EXPECTED)) {
    it(name, async () => {
      const { glass, advance, violations } = await simulateProgram(path.join(ROOT, "examples", name));
      advance(seconds * 1000);
      assert.deepEqual(lines(glass), rows);
      advance(60e3);
      assert.deepEqual(violations, []);
    });
  }

  it("languages.ts", async () => {
    const { glass, advance } = await simulateProgram(path.join(ROOT, "examples/languages.ts"));
    const pages = Array.from({ length: 7 }, () => [lines(glass).join(" ").trim(), advance(2001)][0]);
    assert.deepEqual(pages, [
      "Deutsch Grüße aus Köln",
      "Polski Zażółć gęślą",
      "Čeština Dobrý večer",
      "Türkçe Günaydın, İzmir",
      "Русский Привет",
      "Ελλάδα Γεια",
      "Nihongo ｺﾝﾆﾁﾊ",
    ]);
  });
});

const pages = ["README.md", ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

/** A config is checked, a test is run, and a program is simulated and must draw the glass that follows it, if one does. */
async function tryExample(code, language, glass, settings) {
  if (code.includes("module.exports")) return assert.ok(loadSetup({}, folderWith({ "espruino.config.js": code })));
  if (code.includes("espruino-charlcd/sim")) {
    const cwd = folderWith({
      "example.test.js": code,
      "main.ts": fs.readFileSync(path.join(ROOT, "examples/starter/main.ts")),
    });
    fs.mkdirSync(path.join(cwd, "node_modules"));
    fs.symlinkSync(ROOT, path.join(cwd, "node_modules/espruino-charlcd"));
    const { status, stdout } = await run(process.execPath, [require.resolve("mocha/bin/mocha.js"), "example.test.js"], {
      cwd,
    });
    return assert.deepEqual([status, /[1-9] passing/.test(stdout)], [0, true], stdout);
  }
  const cwd = folderWith({ [`main.${language}`]: code, "espruino.config.js": `module.exports = ${settings ?? "{}"}` });
  const { status, stdout, stderr } = await charlcd(["sim", `main.${language}`, "--for", "0s"], { cwd });
  assert.deepEqual([status, stderr], [0, ""]);
  if (glass) assert.ok(stdout.includes(glass), stdout);
}

describe("the manual", () => {
  for (const page of pages) {
    const text = fs.readFileSync(path.join(ROOT, page), "utf8");
    for (const { 1: settings, 2: language, 3: code, 4: glass, index } of text.matchAll(
      /(?:<!-- config: (.*) -->\n+)?```(js|ts)\n([^]*?)```(?:\n\n```text\n(┌[^]*?)```)?/g,
    )) {
      it(`${page}, the example at line ${text.slice(0, index).split("\n").length}`, () =>
        tryExample(code, language, glass, settings));
    }

    it(`${page} links to files that exist, and uses flags that exist`, async () => {
      for (const [, target] of text.matchAll(/\]\((?!http)([^)#]+)/g))
        assert.ok(fs.existsSync(path.join(ROOT, page, "..", target)), target);
      for (const [, command, rest] of text.matchAll(/^(?:.*\| )?(?:npx )?charlcd (\w+)(.*)$/gm)) {
        const { stdout } = await charlcd([command, "--help"]);
        for (const word of [`charlcd ${command}`, ...(rest.match(/--[a-z]+/g) ?? [])])
          assert.ok(stdout.includes(word), `${command} ${word}`);
      }
    });
  }
});
