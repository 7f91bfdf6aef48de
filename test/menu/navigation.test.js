const assert = require("node:assert/strict");
const { BREW, BUTTONS, device, showing, shown } = require("./support");

describe("a menu", () => {
  it("scrolls under its title, shows where there is more, and wraps", () => {
    const { rows, type } = shown(BREW);
    assert.deepEqual(rows(), ["Brew", ">Target      19.5°C", " Pump            On", " Mode         Heat v"]);
    assert.deepEqual(type("down down down"), [
      "Brew",
      " Pump           On ^",
      " Mode          Heat",
      ">Network         → v",
    ]);
    assert.equal(type("down down")[1], ">Target      19.5°C");
    assert.deepEqual(type("up").slice(1), [" Mode         Heat ^", " Network          →", ">Start"]);
  });

  it("lets its title scroll away on two rows", () => {
    const { rows, type } = shown(BREW, { panel: "16x2" });
    assert.deepEqual(rows(), ["Brew", ">Target 19.5°C v"]);
    assert.deepEqual(type("down"), [" Target  19.5°C", ">Pump       On v"]);
  });

  it("follows real buttons", () => {
    const { sim, heard } = shown(BREW, { input: BUTTONS });
    for (const key of ["select", "up", "back", "up", "select"]) sim.press(key);
    assert.deepEqual(heard(), [20, 19.5, "started"]);
  });

  it("moves the selected label if it is too long, beside its value", () => {
    const { sim, rows, type } = shown('{ "Zażółć gęślą": { value: 7 }, "Second long label": undefined }', {
      panel: "12x2",
    });
    const seen = new Set();
    for (let beat = 0; beat < 8; beat++, sim.advance(400)) seen.add(rows().join("|"));
    assert.deepEqual(
      [...seen],
      ["Zażółć gę", "ażółć gęś", "żółć gęśl", "ółć gęślą"].map((label) => `>${label} 7| Second long`),
    );
    assert.deepEqual(type("down"), [" Zażółć gę 7", ">Second long"]);
  });

  it("shows the whole of a line and of an edit on 8x2", () => {
    const { sim, rows, type } = shown(BREW, { panel: "8x2" });
    sim.advance(9 * 400 + 50);
    assert.equal(rows()[1], "> 19.5°C");
    assert.deepEqual(type("select"), ["Target", "[19.5°C]"]);
  });

  it("never shows a part of a number as if it were all", () => {
    const { sim, rows, type } = shown("{ A: undefined, Total: { value: 1234567890 } }", { panel: "16x2" });
    assert.equal(rows()[1], " Tota 1234567890");
    sim.run("items.Total.value = '1234567890123456'; menu.draw()");
    assert.equal(rows()[1], " Total 12345678…");
    type("down");
    sim.advance(9 * 400);
    assert.equal(rows()[1], ">…34567890123456");
  });

  it("opens a submenu once for a held key, and runs nothing in it", () => {
    const input = { buttons: { right: "A0" } };
    const { sim, rows, heard } = shown('{ More: { menu: { Erase: function () { note("erased"); } } } }', { input });
    sim.press("right", 900);
    assert.deepEqual([rows()[1], heard()], [">Erase", []]);
  });

  it("leaves hidden lines out, and keeps the selection on its line as they come and go", () => {
    const { sim, run, rows, type } = shown(`{ "": { wrap: false },
      Boost: { value: 1, hidden: function () { return !global.warm; } }, A: undefined, B: undefined }`);
    assert.deepEqual(type("up down down"), [" A", ">B", "", ""]);
    run("global.warm = true");
    sim.advance(450);
    assert.deepEqual(rows(), [" Boost             1", " A", ">B", ""]);
  });

  it("speaks any language, and adds no way back beside the program's own", () => {
    const { type } = shown(`{ "": { words: { on: "An", no: "Nein", back: "< Zurück", ok: "Gut" } },
      Licht: { value: true }, Leeren: { question: "Ja?", onyes: note }, Name: { value: "", length: 2 },
      Mehr: { menu: { Eigen: { menu: { "< Weg": function () { menu.back(); } } } } } }`);
    assert.deepEqual(type("down select").slice(0, 2), [" Licht            An", ">Ja?          [Nein]"]);
    assert.equal(type("back down select")[2], ">Name          [Gut]");
    assert.equal(type("back down select")[2], " < Zurück");
    assert.deepEqual(type("select"), ["Eigen", ">< Weg", "", ""]);
    assert.equal(type("select")[0], "Mehr");
  });

  it("keeps read-only values live, and otherwise leaves the bus alone", () => {
    const { sim, run, rows, type } = shown(
      "{ Room: { value: function () { return global.room || 0; } }, Up: { format: function () { return global.up; } } }",
    );
    const steps = sim.faults.steps;
    sim.advance(2000);
    assert.equal(sim.faults.steps, steps);
    run('global.room = 21; global.up = "5 s"');
    sim.advance(400);
    assert.deepEqual(rows().slice(0, 2), [">Room             21", " Up              5 s"]);
    assert.equal(type("select up")[0], " Room             21");
  });

  it("enters a submenu, and returns to the same line by its last line or the back key", () => {
    const { type } = shown(BREW);
    const outside = type("up up");
    assert.deepEqual(type("select"), ["Network", ">Name", " < Back", ""]);
    assert.deepEqual(type("down select"), outside);
    assert.deepEqual(type("right left"), outside);
  });

  it("leaves what an action wrote until the next key", () => {
    const { sim, rows, type } = shown(
      '{ Time: { value: getTime }, About: function () { lcd.show(["Version 1"]); }, Dim: function () { lcd.backlight(false); } }',
    );
    type("down select");
    sim.advance(2000);
    assert.deepEqual(rows(), ["Version 1", "", "", ""]);
    const [before] = type("down select");
    sim.advance(400);
    assert.deepEqual([rows()[0] === before, rows()[2]], [false, ">Dim"]);
  });

  it("goes on after a callback has thrown", () => {
    const { run, rows } = shown(`{
      Act: function () { throw "no"; },
      Set: { value: 1, onchange: function () { throw "no"; } },
      Read: { format: function () { throw "unplugged"; } } }`);
    for (const step of ["select()", "move(1); menu.select(); menu.move(-1)", "back()"])
      assert.equal(run(`try { menu.${step}; } catch (error) { error; }`), "no");
    assert.deepEqual(rows(), [" Act", ">Set               1", " Read      unplugged", ""]);
  });
});

describe("a menu written for E.showMenu", () => {
  it("replaces itself with another, and its key listener too", () => {
    const { sim, type, run, rows, value } =
      shown(`{ "": { remove: function () { note("removed"); } }, Inert: undefined, More: function () {
      showMenu(lcd, { "": { back: function () { showMenu(lcd, items, keys); } }, One: undefined, Two: undefined }, keys); } }`);
    const timers = sim.board.timers.count;
    assert.deepEqual(type("select down select"), [">< Back", " One", " Two", ""]);
    run("menu.move(1); menu.draw()");
    assert.equal(rows()[0], ">< Back");
    assert.equal(type("down")[1], ">One");
    assert.deepEqual(type("up select"), [" Inert", ">More", "", ""]);
    assert.deepEqual([sim.board.timers.count, value("heard")], [timers, ["removed"]]);
  });

  it('takes "< Back" for the back key, and keeps `selected` up to date', () => {
    const { run, rows, value, heard } = shown(
      '{ "": { selected: 1, fontHeight: 8 }, A: undefined, B: undefined, "< Back": function () { note("back"); } }',
    );
    assert.equal(rows()[1], ">B");
    run("menu.back(); menu.move(-5); menu.select()");
    assert.deepEqual([heard(), value('items[""].selected')], [["back", "back"], 2]);
  });

  it("may be an array, or empty", () => {
    assert.equal(shown('[{ title: "Fan", value: false }]').type("select")[0], ">Fan              On");
    assert.equal(shown('[{ title: "Version 3" }]').type("select")[0], ">Version 3");
    assert.deepEqual(shown("{}").type("down select back"), ["", "", "", ""]);
  });
});

describe("a menu's time-out", () => {
  const HOMELY = `{ "": { timeout: 5000, home: function () { lcd.show(["Home " + items.More.menu.Level.value]); } },
    More: { menu: { Level: { value: 1, onchange: note } } } }`;

  it("cancels the edit and shows the home screen, until a key brings the top of the menu back", () => {
    const { sim, rows, type, heard, value } = shown(HOMELY);
    sim.advance(4000);
    type("select select up");
    sim.advance(4900);
    assert.equal(rows()[1], ">Level           [2]");
    sim.advance(200);
    assert.deepEqual([rows()[0], heard(), value("menu.visible")], ["Home 1", [2, 1], false]);
    assert.deepEqual([type("select")[0], value("menu.visible")], [">More              →", true]);
  });

  it("keeps the home screen live, which back leads to", () => {
    const { sim, run, rows, type } = shown(HOMELY);
    assert.equal(type("back")[0], "Home 1");
    run("items.More.menu.Level.value = 8");
    sim.advance(400);
    assert.equal(rows()[0], "Home 8");
  });

  const ENDINGS = {
    "menu.close()": ({ run }) => run("menu.close(); menu.close()"),
    "showMenu(lcd)": ({ run }) => run("showMenu(lcd)"),
    "lcd.close()": ({ run }) => run("lcd.close()"),
    "a second connect": ({ sim }) => sim.connect(),
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    it(`ends with ${name}, as do the other timers and the keys`, () => {
      const menu = shown(HOMELY);
      menu.run('keys.emit("key", "down")');
      end(menu);
      const before = menu.rows();
      assert.deepEqual([menu.sim.board.timers.count, menu.type("select")], [0, before]);
    });
  }
});

describe("a wrong menu", () => {
  const WRONG = {
    42: /"Fan speed" must be a function or an object, not 42/,
    "{}": /"Fan speed": value must be/,
    '{ value: "5", max: 9 }': /"Fan speed": value must be a number, not 5/,
    "{ value: NaN }": /"Fan speed": value must be a number/,
    "{ value: 5, min: 9, max: 1 }": /"Fan speed": min must be at most max/,
    "{ value: 5, step: 0 }": /"Fan speed": step/,
    '{ value: 5, format: "%d" }': /"Fan speed": format must be a function/,
    '{ value: "c", choices: ["a"] }': /"Fan speed": value must be one of its choices, not c/,
    '{ value: "a", choices: "ab" }': /"Fan speed": choices must be an array/,
    '{ value: "", length: 0 }': /"Fan speed": length must be a whole number from 1/,
    '{ question: "Sure?" }': /"Fan speed": onyes must be a function/,
    "{ menu: 1 }": /"Fan speed": menu must be an object/,
    '{ menu: { "": { timeout: 9 } } }': /home must be a function/,
    '{ menu: { "": { store: "a name that is too long for Storage" } } }': /store must be a whole number from 1 to 28/,
  };

  it("has its misspelt options named, but not Espruino's or the program's own", () => {
    const { sim, run } = device("");
    let printed = "";
    sim.board.onPrint = (text) => (printed += text);
    run(
      showing(`{ "": { timout: 5, fontHeight: 8, cB: 1, x2: 9 },
      Fan: { value: 1, mn: 0, onChange: note, pin: 3, get: note } }`),
    );
    sim.advance(1);
    const named = [...printed.matchAll(/(\w+) is no option; did you mean (\w+)/g)].map((match) => match.slice(1));
    assert.deepEqual(named.map(String), ["timout,timeout", "mn,min", "onChange,onchange"]);
  });

  it("is refused by the item's label, however deep, and the menu before it stays", () => {
    const { run, type } = shown(BREW);
    for (const [item, message] of Object.entries(WRONG))
      assert.throws(() => run(`showMenu(lcd, { More: { menu: { "Fan speed": ${item} } } }, keys)`), message);
    assert.throws(() => run("showMenu(items)"), /lcd must be a connected display/);
    assert.equal(type("down")[2], ">Pump            On");
  });
});
