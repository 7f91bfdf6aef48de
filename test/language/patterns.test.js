// Random regular expressions, against Node's own engine.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fc = require("fast-check");
const { Pattern } = require("../../dist/lib/build/language/helpers/matcher");
const { nativeSpelling, parsePattern } = require("../../dist/lib/build/language/regex");
const { compilePattern, startClass } = require("../../dist/lib/build/language/regex-code");
const { describeWith, folderWith } = require("../support/command");

const { ESPRUINO_LINUX } = process.env;
const ATOMS = ["a", "b", "A", ".", "\\d", "\\w", "\\s", "\\S", "\\.", "[ab]", "[^a]", "[a-c1]", "[.-]", "[|b]", "-"];
const COUNTS = ["", "", "", "", "*", "+", "+", "?", "{2}", "{1,}", "{1,2}", "*?", "+?"];
const joined = (parts) => parts.join("");

const { pattern } = fc.letrec((tie) => ({
  group: fc.tuple(fc.constantFrom("(", "(", "(?:"), tie("pattern"), fc.constant(")"), fc.constantFrom(...COUNTS)),
  look: fc.tuple(fc.constantFrom("(?=", "(?!"), tie("pattern"), fc.constant(")")),
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 12, arbitrary: fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...COUNTS)) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom("^", "$", "$", "\\b", "(?<!a)")) },
    { weight: 3, arbitrary: tie("group") },
    { weight: 1, arbitrary: tie("look") },
  ),
  alternative: fc.array(tie("term").map(joined), { minLength: 1, maxLength: 3 }).map(joined),
  pattern: fc.array(tie("alternative"), { minLength: 1, maxLength: 2 }).map((parts) => parts.join("|")),
}));
const text = fc.string({ unit: fc.constantFrom(..."aaabbA1 .-|\n"), maxLength: 6 });
const trial = fc.tuple(pattern, fc.constantFrom("", "", "i", "s", "m"), fc.array(text, { minLength: 8, maxLength: 8 }));

const outcome = (match) => (match ? `${match.index}:${match.map((part) => part ?? "~").join()}` : "none");

describe("the matcher", () => {
  it("finds what Node finds", () => {
    const agrees = ([source, flags, texts]) => {
      const parsed = parsePattern(source, flags);
      const start = startClass(parsed, flags);
      const ours = new Pattern(...compilePattern(parsed, flags), start && new RegExp(start, "g"));
      for (const one of texts) assert.equal(outcome(ours.exec(one)), outcome(new RegExp(source, flags).exec(one)));
    };
    fc.assert(fc.property(trial, agrees), { seed: 1, numRuns: 300 });
  });
});

describeWith(ESPRUINO_LINUX, "ESPRUINO_LINUX", "a pattern that is left to Espruino's own engine", () => {
  it("finds what Node finds", () => {
    const trials = fc
      .sample(trial, { seed: 1, numRuns: 20000 })
      .map(([source, flags, texts]) => ({
        source,
        flags,
        texts,
        spelling: nativeSpelling(parsePattern(source, flags), flags),
      }))
      .filter(({ spelling }) => spelling !== undefined);
    const script = trials.map(
      ({ spelling, flags, texts }) => `t(/${spelling}/${flags.replace("s", "")}, ${JSON.stringify(texts)});`,
    );
    const tester = `function t(re, texts) {
      print("=" + JSON.stringify(texts.map(function (s) { var m = re.exec(s); return m ? m.index + ":" + m.slice().join() : "none"; })));
    }`;
    const cwd = folderWith({ "main.js": [tester, ...script].join("\n") });
    const { stdout } = spawnSync(ESPRUINO_LINUX, ["main.js"], { cwd, input: "", encoding: "latin1" });
    const answers = [...stdout.matchAll(/=(\[.*\])/g)].map(([, list]) => JSON.parse(list));
    assert.ok(trials.length > 1000);
    trials.forEach(({ source, flags, texts, spelling }, index) => {
      const expected = texts.map((one) => outcome(new RegExp(source, flags).exec(one)));
      assert.deepEqual(answers[index], expected, `/${source}/${flags} as /${spelling}/ on ${JSON.stringify(texts)}`);
    });
  });
});
