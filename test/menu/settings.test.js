const assert = require("node:assert/strict");
const { utf8 } = require("../support/display");
const RELEASED = require("./format-1.json");
const { BREW, VALUES, device, shown, storing } = require("./support");

describe("a menu's file", () => {
  const file = (menu) => menu.file("brew.json");

  it("brings the values back after a power cut, and tells the program", () => {
    const menu = shown(BREW);
    menu.type("select up select down select down down select select down select up select");
    menu.restart();
    assert.deepEqual(menu.rows().slice(1, 3), [">Target        20°C", " Pump           Off"]);
    assert.deepEqual(menu.heard(), [20, false, "a"]);
    assert.deepEqual(file(menu), { Target: 20, Pump: false, "Network/Name": "a" });
  });

  it("is written only when an edit ends and has changed something", () => {
    const menu = shown(BREW);
    for (const keys of ["select up up", "back", "select up down select"]) {
      menu.type(keys);
      assert.equal(file(menu), undefined);
    }
  });

  it("is shared with other menus, and leaves out what must not return", () => {
    const menu = shown('{ "": { store: "brew.json" }, A: { value: false }, B: { value: false, store: false } }', {
      storage: { "brew.json": { B: true, Other: 1 } },
    });
    assert.deepEqual(menu.type("select down select").slice(0, 2), [" A                On", ">B                On"]);
    assert.deepEqual(file(menu), { B: true, Other: 1, A: true });
  });

  it("gives the defaults when it is erased, or has nothing that fits", () => {
    const outdated = { Target: 31, Pump: "no", Mode: "Boil", "Network/Name": "x".repeat(17), Start: 1, Gone: 2 };
    const menu = shown(BREW, { storage: { "brew.json": outdated } });
    assert.deepEqual(menu.heard(), []);
    menu.type("down select");
    menu.run('require("Storage").erase("brew.json")');
    menu.restart();
    assert.deepEqual(menu.rows().slice(1, 3), [">Target      19.5°C", " Pump            On"]);
  });

  it("does not give a text characters that its item forbids", () => {
    const pin = '{ value: "0000", length: 4, characters: "0123456789" }';
    const menu = device(storing(`{ A: ${pin}, B: ${pin} }`), { storage: { "s.json": { A: "ab c", B: "12" } } });
    assert.deepEqual(menu.value(VALUES), ["0000", "12"]);
  });

  it("may come from an editor that adds a byte order mark and line ends", () => {
    const storage = { "s.json": Buffer.from('\ufeff{\r\n  "Höhe": 7\r\n}\r\n') };
    assert.deepEqual(device(storing('{ "Höhe": { value: 1 } }'), { storage }).value(VALUES), [7]);
  });

  it("keeps whatever else had its name, under another", () => {
    const menu = device(storing("{ A: { value: false } }"));
    const { files } = menu.sim.board.storage;
    ["time,temp\n1,20\n", '{"Target":2', "[1,2]", "null"].forEach((foreign, index) => {
      menu.run(`require("Storage").write("s.json", ${JSON.stringify(foreign)})`);
      menu.type("select");
      assert.deepEqual([files.get(`s.json~${index + 1}`), menu.file("s.json")], [foreign, { A: index % 2 === 0 }]);
    });
  });

  it("opens with all its values if the first release with menus wrote it", () => {
    const menu = device("");
    for (const { name, menu: source, file, values } of RELEASED) {
      menu.run(`require("Storage").write("s.json", ${JSON.stringify(file)})`);
      for (const start of ["first", "second"]) {
        menu.run(storing(source));
        assert.deepEqual(menu.value(VALUES), values, `${name}, at the ${start} start`);
      }
    }
  });
});

describe("a stored value", () => {
  const list = (titles) => storing(JSON.stringify(titles.map((title) => ({ title, value: 1 }))));

  it("stays with its item when an array is put in another order", () => {
    const menu = device(list(["Fan", "Heat"]), { storage: { "s.json": "{1:22}" } });
    menu.type("select up select");
    menu.run(list(["Delay", "Heat", "Vent", "Fan"]));
    assert.deepEqual(menu.value(VALUES), [1, 22, 1, 2]);
  });

  it("stays with its item whatever the titles", () => {
    const titles = ["a/b", "a~1b", "Fan", "Fan", "Fan~2", "0", "__proto__", "constructor", "length", "on", 'ł"\\u00e9'];
    const menu = device(list(titles));
    menu.run(`items.forEach(function (item, index) { item.value = index + 2; }); menu.save()`);
    menu.run(list(["new", ...titles]));
    assert.deepEqual(menu.value(VALUES), [1, ...titles.map((_, index) => index + 2)]);
    assert.equal(menu.file("s.json")['ł"\\u00e9'], 12);
  });

  it("is not that of a submenu whose route reads like its label", () => {
    const program = storing('{ A: { menu: { B: { value: false } } }, "A/B": { value: false } }');
    const menu = device(program);
    menu.type("select select");
    menu.run(program);
    assert.deepEqual(menu.value(VALUES), [[true], false]);
  });

  it("is stored once, by whichever route it is reached", () => {
    const pages = (
      order,
    ) => `var pages = [${order}].map(function (n) { return { n: n, menu: { Level: { value: 0 } } }; });
      var links = { "": { store: "s.json" } };
      pages.forEach(function (page) {
        links["P" + page.n] = page;
        pages.forEach(function (other) { if (other != page) page.menu["P" + other.n] = other; });
      });
      var menu = showMenu(lcd, links, keys);`;
    const menu = device(pages("1, 2, 3, 4, 5, 6, 7, 8"));
    menu.type("select down select select up select");
    assert.deepEqual(menu.file("s.json"), { "P2/Level": 1 });
    menu.run("showMenu(lcd, { Quick: links.P2.menu.Level }, keys)");
    menu.type("select up select");
    menu.run(pages("8, 7, 6, 5, 4, 3, 2, 1"));
    assert.deepEqual([menu.value("links.P2.menu.Level.value"), menu.file("s.json")], [2, { "P2/Level": 2 }]);
  });

  it("is stored for an item that came after the menu was shown, or has moved to another", () => {
    const menu = device(storing("{ More: { menu: {} } }"));
    menu.run("var late = { value: false }; items.More.menu = { Late: late }");
    menu.type("select select");
    menu.run('showMenu(lcd, items, keys); items.More.menu = {}; showMenu(lcd, { "": items[""], Moved: late }, keys)');
    menu.type("select");
    assert.deepEqual(menu.file("s.json"), { "More/Late": true, Moved: false });
  });

  it("leaves no trace in a copy of its item", () => {
    const menu = device(storing("{ A: { value: 1 } }"));
    assert.equal(menu.run("JSON.stringify([items.A, Object.keys(items.A)])"), '[{"value":1},["value"]]');
  });

  it("waits for choices that come later", () => {
    const source = '{ A: { value: "", choices: [] }, B: { value: "-", choices: ["-"] }, C: { value: false } }';
    const menu = device(storing(source), { storage: { "s.json": { A: "Home", B: "Shed" } } });
    assert.deepEqual(menu.type("select down select up select").slice(0, 2), [
      " A              Home",
      " B                 -",
    ]);
    menu.run(
      'menu.save(); items.A.choices.push("Cafe", "Home"); items.B.choices = ["Shed"]; showMenu(lcd, items, keys)',
    );
    assert.deepEqual(menu.value(VALUES), ["Home", "Shed", true]);
    assert.equal(menu.type("down select up")[0], ">A            [Cafe]");
  });
});

describe("the program and its settings", () => {
  it("keeps a value that it has set when the menu is shown again, and stores it with save", () => {
    const menu = shown(BREW, { storage: { "brew.json": { Target: 21 } } });
    menu.run("items.Target.value = 25; items.Pump.value = false; menu = showMenu(lcd, items, keys)");
    assert.deepEqual([menu.rows()[1], menu.file("brew.json")], [">Target        25°C", { Target: 21 }]);
    assert.deepEqual([menu.run("menu.save()"), menu.file("brew.json")], [true, { Target: 25, Pump: false }]);
  });

  it("does not store a step of an unfinished edit with save", () => {
    const menu = shown(BREW);
    menu.type("select up");
    menu.run("items.Pump.value = false; menu.save()");
    assert.deepEqual(menu.file("brew.json"), { Pump: false });
  });

  it("goes back to its own values with reset, and leaves those of other menus", () => {
    const menu = shown(BREW, { storage: { "brew.json": { Target: 21, Mode: "Off", Other: 1 } } });
    menu.run("heard = []; menu.reset()");
    assert.deepEqual([menu.heard(), menu.file("brew.json")], [[19.5, "Heat"], { Other: 1 }]);
    assert.equal(menu.rows()[1], ">Target      19.5°C");
  });

  it("loads them with no menu shown", () => {
    const menu = device(`var items = ${BREW}; require("CharLCD-menu").loadSettings(items)`, {
      storage: { "brew.json": Buffer.from(utf8('{"Target":21}')) },
    });
    assert.deepEqual([menu.heard(), menu.rows()[0], menu.sim.board.timers.count], [[21], "", 0]);
  });

  for (const end of ["cancel", "close"]) {
    it(`drops an edit with ${end}`, () => {
      const menu = shown(BREW);
      menu.type("select up");
      menu.run(`menu.${end}()`);
      assert.deepEqual([menu.heard(), menu.file("brew.json")], [[20, 19.5], undefined]);
    });
  }

  it("may build the menu anew in onchange, and the edit goes on", () => {
    const program = `var mode = "Off", menu;
      function show() {
        var inner = { Mode: { value: mode, choices: ["Off", "Slow", "Fast"], onchange: function (v) { mode = v; show(); } } };
        if (mode != "Off") inner.Speed = { value: 3 };
        menu = showMenu(lcd, { "": { store: "s.json" }, Fan: { menu: inner } }, keys);
      }
      show();`;
    const menu = device(program);
    assert.deepEqual(menu.type("select select down").slice(1, 3), [">Mode         [Slow]", " Speed             3"]);
    menu.type("down select");
    menu.restart();
    assert.equal(menu.type("select select up")[1], ">Mode         [Slow]");
    assert.equal(menu.type("back")[1], ">Mode           Fast");
    menu.type("select down");
    menu.run("menu.close()");
    assert.deepEqual([menu.value("mode"), menu.file("s.json")], ["Fast", { "Fan/Mode": "Fast" }]);
    assert.equal(menu.sim.board.timers.count, 0);
  });
});

describe("a save that goes wrong", () => {
  const TWO = storing("{ A: { value: 1 }, B: { value: 1 } }");

  it("costs no value if the power is cut before any write, nor if that happens again at the next start", () => {
    const menu = device("");
    const cutAt = (write, action) => {
      const cut = menu.sim.board.storage.cutPowerBeforeWrite(write);
      action();
      const { happened } = cut;
      // One that has not struck is used up on another file.
      while (!cut.happened) menu.run('require("Storage").write("other", "" + Math.random())');
      menu.restart("");
      return happened;
    };
    const seen = [];
    for (let write = 1, wasCut = true; wasCut; write++) {
      menu.run(`require("Storage").write("s.json", '{"B":7}'); ${TWO}`);
      wasCut = cutAt(write, () => menu.run("menu.select(); menu.move(-1); menu.select()"));
      cutAt(1 + (write % 3), () => menu.run(TWO));
      menu.run(TWO);
      seen.push(menu.value(VALUES).join());
      menu.run(`require("Storage").erase("s.json"); ${TWO}`);
      assert.deepEqual(menu.value(VALUES), [1, 1]);
    }
    assert.deepEqual([...new Set(seen)], ["1,7", "2,7"]);
  });

  it("keeps the old file and says so, however little room Storage has", () => {
    const menu = device(`require("Storage").write("s.json", '{"B":7}'); ${TWO}`);
    const { storage } = menu.sim.board;
    const outcomes = new Set();
    for (let room = 0; room <= 120; room += 12) {
      menu.run(`require("Storage").write("s.json", '{"B":7}'); require("Storage").compact(); ${TWO}`);
      storage.capacity -= storage.free - room;
      const [top] = menu.type("select up select");
      outcomes.add(`${top} ${JSON.stringify(menu.file("s.json"))}`);
      storage.capacity += 1000;
    }
    assert.deepEqual([...outcomes], ['Not saved {"B":7}', '>A                 2 {"B":7,"A":2}']);
  });
});
