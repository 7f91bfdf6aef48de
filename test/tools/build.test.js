const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { parse } = require("acorn");
const { simulateProgram } = require("espruino-charlcd/sim");
const { findProblems } = require("../../dist/lib/build/check");
const { isMissingOnBoards } = require("../../dist/lib/build/driver/compile");
const { exportsOf, library, optionalNames } = require("../../dist/lib/build/driver/library");
const { linkDriver } = require("../../dist/lib/build/driver/link");
const { ESPRUINO_GLOBALS } = require("../../dist/lib/build/espruino-globals");
const { hasHelper, helpersFor } = require("../../dist/lib/build/language/library");
const { compileProgram, minified } = require("../../dist/lib/build/program");
const { lower } = require("../../dist/lib/build/pipeline");
const { ROOT, folderWith } = require("../support/command");
const { lines } = require("../support/display");
const { MODERN, MODERN_ROWS } = require("../support/modern");

describe("the whole driver", () => {
  it("is ES5, in printable ASCII", () => {
    const exports = Object.fromEntries(Object.keys(library().modules).map((name) => [name, exportsOf(name)]));
    const code = linkDriver({ exports, parts: optionalNames("part") });
    parse(code, { ecmaVersion: 5 });
    assert.doesNotMatch(code, /[^\n -~]/);
  });
});

const buildModule = (source) =>
  lower(path.join(folderWith({ "M.ts": source }), "M.ts"), {
    kind: "module",
    isMissing: isMissingOnBoards,
    plugins: [],
  });

describe("the build refuses", () => {
  const CASES = {
    "a function used before its declaration": [
      "\nexport const early = late() + late();\nfunction late() { return getTime(); }",
      /M\.ts:2: "late" is used before its declaration/,
    ],
    "one that an earlier call reaches": [
      "function first() { return late(); }\nfirst();\nfunction late() { return getTime(); }",
      /M\.ts:2: "late" is used before/,
    ],
    "a var set before its declaration": [
      "export function f() {\nx = getTime(); print(x); var x; return x; }",
      /M\.ts:2: "x" is set before its declaration/,
    ],
    "a label": ["\nouter: for (;;) for (;;) if (getTime()) break outer;", /M\.ts:2: Espruino has no labels/],
    "a missing global": ["export const table = new Map();", /M\.ts:1: Espruino has no global "Map"/],
    "a bracket in a class": ["export const pattern = /[a\\]]/;", /M\.ts:1: .*bracket inside a class/],
    "a counted repeat": ["export const pattern = /a{3}/;", /M\.ts:1: .*count \{3\}/],
    "a syntax error": ["\n\nexport const = 1;", /M\.ts:3: /],
  };
  for (const [name, [source, message]] of Object.entries(CASES)) {
    it(name, () => assert.rejects(buildModule(source), message));
  }

  it("output that is not ES5", () => assert.match(findProblems("var f = () => 1", () => false)[0].reason, /not ES5/));

  it("but not a function that is declared by the time it is called", async () => {
    const source = "export function first() { return late(); }\nfunction late() { return getTime(); }";
    assert.match((await buildModule(source)).code, /function late/);
  });
});

describe("the helpers", () => {
  const built = async (source) =>
    minified(await compileProgram(path.join(folderWith({ "main.ts": source }), "main.ts"))).code;

  // What the first release made of each, in bytes.
  const RELEASED = {
    "let n = 0; setInterval(() => lcd.print(`${++n}`), 1000);": 63,
    'for (const row of [0, 1]) lcd.put(0, row, "x");': 84,
    "class A { static n = 1; v = 2; m() { return this.v; } } print(new A().m());": 139,
    "const o: any = {}; o.n ??= 1; const { n, m = 2 } = o; print(o.a?.b, n ** 2);": 139,
    "function tick() { print(count); } setTimeout(tick, 9); let count = 0;": 60,
    'print(/^t=(\\d+)$/.exec("t=1"), "a b".split(/\\s+/), "a.b".lastIndexOf("."));': 73,
    "enum M { A, B } try { print(new OneWire(A0).search(), M.B); } finally { print(1); }": 118,
  };
  for (const [source, bytes] of Object.entries(RELEASED))
    it(`add nothing to ${source}`, async () => assert.ok((await built(source)).length <= bytes, await built(source)));

  it("come one by one", async () =>
    assert.deepEqual([...new Set((await built("print(Math.trunc(getTime()));")).match(/\$_\w+/g))], ["$_Math_trunc"]));

  it("use nothing that Espruino lacks, and no helper of a compiler's", () => {
    const folder = path.join(ROOT, "build/language/helpers");
    const sources = fs.readdirSync(folder).map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
    const names = [...sources.join("").matchAll(/^export (?:function|class|const(?! enum)) (\w+)/gm)].map(
      ([, name]) => name,
    );
    const code = helpersFor(names.map((name) => `$_${name}`).join());
    assert.deepEqual(
      names.filter((name) => !hasHelper(name)),
      [],
    );
    assert.deepEqual(
      findProblems(code, (name) => !ESPRUINO_GLOBALS.has(name) || name === "require"),
      [],
    );
  });
});

describe("a program", () => {
  const shown = async (files) =>
    lines((await simulateProgram(path.join(folderWith(files), Object.keys(files)[0]))).glass)[0];

  it("may use imports, classes, for-of and templates", async () => {
    const files = {
      "main.ts":
        'import { Sum } from "./sum"; import data from "./data.json"; export const unused = 1; lcd.print(`${data.name} ${new Sum([1, 2]).total ?? 0}`);',
      "sum.ts":
        "export class Sum { total = 0; constructor(values: number[]) { for (const value of values) this.total += value; } }",
      "data.json": '{ "name": "Łódź" }',
    };
    assert.equal(await shown(files), "Łódź 3");
  });

  it("has its text as UTF-8 bytes, as a Pico does, and its \\x escapes as they are", async () => {
    assert.equal(
      await shown({
        "main.js": '// ünï\nvar größe = "Ж".length; lcd.print(größe + "\\u0416" + `\\u{142}`); lcd.printRaw("\\xdf");',
      }),
      "2Жł°",
    );
  });

  it("may connect by itself, by require or by import", async () => {
    const connect = 'CharLCD.connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }).print("own");';
    assert.equal(await shown({ "main.js": `var CharLCD = require("CharLCD"); ${connect}` }), "own");
    assert.equal(await shown({ "main.ts": `import CharLCD from "CharLCD"; ${connect}` }), "own");
  });

  it("may use subclasses, spreading, destructuring and async functions", async () => {
    const { glass, advance } = await simulateProgram(path.join(folderWith({ "main.ts": MODERN }), "main.ts"));
    advance(20);
    assert.deepEqual(lines(glass), MODERN_ROWS);
  });

  for (const type of ["commonjs", "module"]) {
    it(`runs in a package of type ${type}, whichever kind it is itself`, async () => {
      const helpers = { "package.json": JSON.stringify({ type }), "word.cjs": 'exports.word = "ok";' };
      assert.equal(await shown({ "main.ts": 'lcd.print("ok");', ...helpers }), "ok");
      assert.equal(
        await shown({ "main.js": 'import { word } from "./word.cjs"; export default lcd.print(word);', ...helpers }),
        "ok",
      );
      assert.equal(
        await shown({ "main.js": 'module.exports = lcd.print(require("./word.cjs").word);', ...helpers }),
        "ok",
      );
    });
  }

  it("has its onInit called", async () =>
    assert.equal(await shown({ "main.js": 'function onInit() { lcd.print("init"); }' }), "init"));
});
