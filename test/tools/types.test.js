const assert = require("node:assert/strict");
const path = require("node:path");
const ts = require("typescript");
const { BUILT_INS } = require("../../dist/lib/build/espruino-globals");
const { hasHelper } = require("../../dist/lib/build/language/library");
const { BOARDS } = require("../../dist/lib/config/boards");

const { globals, members } = BUILT_INS.some;

describe("the types of a new project", () => {
  let checker, values;
  const typeOf = (name) => checker.getTypeOfSymbol(values.get(name));
  const namesIn = (type) =>
    type
      .getProperties()
      .map(({ name }) => name)
      .filter((name) => !name.startsWith("__@"));

  before(() => {
    const file = path.join(__dirname, "../../types/program.d.ts");
    const program = ts.createProgram([file], { strict: true, lib: [], types: [], target: ts.ScriptTarget.ES2022 });
    checker = program.getTypeChecker();
    const symbols = checker.getSymbolsInScope(
      program.getSourceFile(file),
      ts.SymbolFlags.Variable | ts.SymbolFlags.Function,
    );
    values = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  });

  it("have every global of the boards", () => {
    const ownToTheLanguage = ["arguments", "globalThis", "undefined"];
    assert.deepEqual(
      [...globals].filter((name) => !values.has(name) && !ownToTheLanguage.includes(name)),
      [],
    );
  });

  it("have no other global than pins, helpers and the display's", () => {
    const isPin = (name) => Object.values(BOARDS).some(({ pins }) => pins.includes(name));
    const isDisplay = (name) => values.get(name).declarations[0].getSourceFile().fileName.endsWith("display.d.ts");
    const others = [...values.keys()].filter(
      (name) => !globals.has(name) && !isPin(name) && !isDisplay(name) && !hasHelper(`global_${name}`),
    );
    assert.deepEqual(others, ["Symbol"]);
  });

  for (const owner of "Array Date E JSON Math Modules Number Object Promise String console process url".split(" ")) {
    it(`give ${owner} its members, and no others`, () => {
      const declared = namesIn(typeOf(owner)).filter((name) => !/^(prototype|toString)$/.test(name));
      const listed = [...members.get(owner)].filter((name) => name !== "toString");
      assert.deepEqual(
        declared.filter((name) => !hasHelper(`${owner}_${name}`)).sort(),
        listed.filter((name) => !hasHelper(`${owner}_${name}`)).sort(),
      );
    });
  }

  for (const owner of "Array Date I2C Number OneWire Promise SPI Serial String".split(" ")) {
    it(`give an instance of ${owner} its methods, and no others`, () => {
      const isOwn = (name) => !/^(toString|valueOf)$/.test(name) && !hasHelper(`method_${name}`);
      const declared = namesIn(checker.getDeclaredTypeOfSymbol(values.get(owner)));
      assert.deepEqual(declared.filter(isOwn).sort(), [...members.get(`${owner}.prototype`)].filter(isOwn).sort());
    });
  }
});
