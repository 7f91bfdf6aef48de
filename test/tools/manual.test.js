// Runs the examples, and every example in the manual.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { commands } = require("../../dist/lib/cli/command-line");
const { wiringOf } = require("../../dist/lib/cli/wiring");
const { loadSetup } = require("../../dist/lib/config/load");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { ROOT, folderWith, run } = require("../support/command");
const { lines } = require("../support/display");
const { command } = require("../support/served-board");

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
const read = (file) => fs.readFileSync(path.resolve(ROOT, file), "utf8");

/** A page's blocks of code. A comment before one may give its config or its file's name, and a glass may follow it. */
function blocksOf(text) {
  const blocks = text.matchAll(
    /(?:<!-- (?:config: (?<settings>.*)|file: (?<file>.*)) -->\n+)?```(?<language>js|ts|sh)\n(?<code>[^]*?)```(?:\n\n```text\n(?<glass>┌[^]*?)```)?/g,
  );
  return [...blocks].map(({ groups, index }) => ({ ...groups, line: text.slice(0, index).split("\n").length }));
}

function projectWith(files) {
  const cwd = folderWith(files);
  fs.mkdirSync(path.join(cwd, "node_modules"));
  fs.symlinkSync(ROOT, path.join(cwd, "node_modules/espruino-charlcd"));
  return cwd;
}

async function assertRuns(args, cwd, glass = "") {
  const { status, stdout, stderr } = await command(args, { cwd });
  assert.deepEqual([status, stderr], [0, ""]);
  assert.ok(stdout.includes(glass), stdout);
}

async function assertPasses(args, cwd) {
  const { status, stdout } = await run(process.execPath, args, { cwd });
  assert.deepEqual([status, /[1-9] passing|pass [1-9]/.test(stdout)], [0, true], stdout);
}

/** A config is checked, a test is run, and a program is simulated and must draw the glass that follows it, if one does. */
async function tryExample({ code, language, glass, settings }) {
  if (code.includes("module.exports")) return assert.ok(loadSetup({}, folderWith({ "espruino.config.js": code })));
  if (code.includes("espruino-charlcd/sim")) {
    const cwd = projectWith({ "example.test.js": code, "main.ts": read("examples/starter/main.ts") });
    return assertPasses([require.resolve("mocha/bin/mocha.js"), "--no-timeouts", "example.test.js"], cwd);
  }
  const cwd = folderWith({ [`main.${language}`]: code, "espruino.config.js": `module.exports = ${settings ?? "{}"}` });
  await assertRuns(["sim", `main.${language}`, "--for", "0s"], cwd, glass);
}

/** Does what a reader would, in one folder: saves each file, runs each test, and types each command that needs no board or browser. */
async function follow(blocks) {
  const cwd = projectWith({});
  for (const { file, language, code, glass } of blocks) {
    if (language !== "sh") {
      fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
      fs.writeFileSync(path.join(cwd, file), code);
      if (file.includes(".test.")) await assertPasses(["--test", file], cwd);
      continue;
    }
    for (const line of code.split("\n")) {
      const words = [...line.matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
      if (/^npx charlcd (init|sim)(?!.*--web)/.test(line)) await assertRuns(words.slice(2), cwd, glass);
    }
  }
}

function anchorsOf(text) {
  const headings = [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

describe("the manual", () => {
  for (const page of pages) {
    const text = read(page);
    const blocks = blocksOf(text);
    const steps = blocks.filter(({ file, language }) => file || language === "sh");
    if (steps.some(({ file }) => file)) it(`${page}, followed from top to bottom`, () => follow(steps));
    for (const block of blocks.filter((each) => !steps.includes(each)))
      it(`${page}, the example at line ${block.line}`, () => tryExample(block));

    it(`${page} links to files and headings that exist`, () => {
      for (const [link, file, anchor] of text.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = file ? path.join(ROOT, page, "..", file) : page;
        assert.ok(fs.existsSync(path.resolve(ROOT, target)), link);
        if (anchor) assert.ok(anchorsOf(read(target)).includes(anchor), link);
      }
    });

    it(`${page} uses commands and flags that exist`, () => {
      for (const [, name, rest] of text.matchAll(/(?:^|\| |`)(?:npx )?charlcd (\w+)([^`#\n]*)/gm)) {
        const help = commands()
          .commands.find((each) => each.name() === name)
          ?.helpInformation();
        assert.ok(help, name);
        for (const flag of rest.match(/--[a-z]+/g) ?? []) assert.ok(help.includes(flag), `${name} ${flag}`);
      }
    });
  }

  it("has the picture that `charlcd wiring` draws by default", () => {
    assert.equal(read("docs/wiring.svg"), wiringOf(resolveSetup({})).svg);
  });

  it("is all in the README's table", () => {
    const table = read("README.md").split("## Manual")[1];
    const missing = pages.slice(1).filter((page) => !table.includes(`](${page})`));
    assert.deepEqual(missing, []);
  });

  it("names each file that there is for the Web IDE", () => {
    const unnamed = fs
      .readdirSync(path.join(ROOT, "dist/single"))
      .filter((name) => !read("docs/api.md").includes(path.parse(name).name));
    assert.deepEqual(unnamed, []);
  });
});
