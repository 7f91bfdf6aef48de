const assert = require("node:assert/strict");
const { VALUES, device, storing } = require("./support");

const FIELDS = 'var fields = require("CharLCD-fields");';
const withFields = (source, options) => device(FIELDS + storing(source), options);
/** A menu of one field, named A, in which an edit has begun. */
function editing(kind, options) {
  const menu = withFields(`{ A: fields.${kind}(Object.assign({ onchange: note }, ${JSON.stringify(options)})) }`, {
    board: "esp32",
  });
  const type = (keys) => menu.type(keys)[0].slice(2).trim();
  return { ...menu, type, first: type("select") };
}

describe("a time", () => {
  it("is stepped part by part, round the clock, and told and stored at the end", () => {
    const { first, type, heard, file } = editing("time", { value: "0:07", step: 5 });
    assert.deepEqual([first, type("down select"), type("down")], ["[00]:07", "23:[07]", "23:[05]"]);
    assert.deepEqual([type("down down left"), heard()], ["[23]:55", []]);
    assert.deepEqual([type("select select"), heard(), file("s.json")], ["23:55", ["23:55"], { A: "23:55" }]);
  });

  it("is typed, and one that does not exist is shown mended before it is taken", () => {
    const { type, heard } = editing("time", { value: "12:00:00" });
    assert.deepEqual([type("0 6 3 0 # 5 #"), type("# 7 4 1 * 5 9 #")], ["06:30:05", "07:45:09"]);
    assert.deepEqual([type("# 2 5 3 0 0 0 #"), heard()], ["23:30:[00]", ["06:30:05", "07:45:09"]]);
    assert.deepEqual([type("* * *"), heard()], ["07:45:09", []]);
  });

  it("keeps what the program set during an edit that is given up", () => {
    const { type, run, heard, file } = editing("time", { value: "12:00" });
    run('items.A.value = "12:01"');
    assert.deepEqual([type("up back"), heard(), file("s.json")], ["12:01", [], undefined]);
  });
});

describe("a date", () => {
  it("offers only the days of its month", () => {
    const { type } = editing("date", { value: "2027-02-28" });
    assert.deepEqual([type("# # up"), type("* * up # # down #")], ["2027-02-[01]", "2028-02-29"]);
  });

  it("follows a pattern, and shows a day that does not exist or is past max mended first", () => {
    const { first, type, heard } = editing("date", { value: "2026-12-30", pattern: "DD.MM.YY", max: "2030-06-15" });
    assert.deepEqual([first, type("3 1 0 2 2 7 #"), type("#")], ["[30].12.26", "28.02.[27]", "28.02.27"]);
    assert.deepEqual([type("# 0 1 0 7 3 0 #"), heard()], ["15.06.[30]", ["2027-02-28"]]);
  });
});

describe("a duration", () => {
  it("has hours only if it can reach one, and skips what its step leaves alone", () => {
    assert.equal(editing("duration", { value: 90, max: 600 }).first, "[1]:30");
    const { type, heard } = editing("duration", { value: 5400, step: 300, min: 600, max: 7200 });
    assert.deepEqual([type("up select up"), type("select")], ["2:[35]:00", "2:[00]:00"]);
    assert.deepEqual([type("select"), heard()], ["2:00:00", [7200]]);
  });
});

describe("weekdays", () => {
  it("are switched one by one, in any language, and counted as getDay does", () => {
    const { first, type, heard } = editing("weekdays", { value: [5, 1, 3], names: "PWŚCPSN" });
    assert.deepEqual([first, type("up # # # # # # down")], ["[P]-Ś-P--", "--Ś-P-[N]"]);
    assert.deepEqual([type("#"), type("# 2 7 #"), heard().map(String)], ["--Ś-P-N", "-WŚ-P--", ["0,3,5", "2,3,5"]]);
  });

  it("may begin on Sunday", () => assert.equal(editing("weekdays", { value: [0, 6], first: 0 }).first, "[S]-----S"));
});

describe("an IP address", () => {
  it("is typed with or without a select between full parts", () => {
    const { type, heard } = editing("ip", { value: "0.0.0.0" });
    type("1 9 2 1 6 8 # 1 # 1 0 # # 1 0 # 0 # 4 2 7 # # down # # # #");
    assert.deepEqual(heard(), ["192.168.1.10", "10.0.42.7", "9.0.42.7"]);
  });
});

describe("a list", () => {
  const oven = (more = "") => `{ Steps: fields.list({ value: [{ heat: 200, time: 600, id: 1 }], length: 2, ${more}
    fields: { heat: { title: "Heat", value: 180, min: 50, max: 250, step: 10 },
      time: fields.duration({ title: "Time", value: 60, max: 3000 }) } }) }`;

  it("has entries added, edited and deleted, and stores each change", () => {
    const menu = withFields(oven());
    assert.deepEqual(menu.type("select"), ["Steps", ">1         200 10:00", " Add", " < Back"]);
    assert.deepEqual(menu.type("down select").slice(0, 3), ["2", ">Heat           180", " Time          1:00"]);
    menu.type("select down select down select up select select");
    assert.deepEqual(menu.type("back").slice(1), [" 1         200 10:00", ">2          170 2:00", " < Back"]);
    menu.restart();
    assert.deepEqual(menu.value("items.Steps.value[0]"), { heat: 200, time: 600, id: 1 });
    assert.deepEqual(menu.type("select select up up select down select").slice(1, 3), [">1          170 2:00", " Add"]);
    assert.deepEqual(menu.file("s.json"), { Steps: [{ heat: 170, time: 120 }] });
    menu.run("menu.reset()");
    assert.equal(menu.rows()[1], ">1         200 10:00");
  });

  it("stays open if onchange shows the menu again", () => {
    const menu = withFields(oven("onchange: function () { showMenu(lcd, items, keys); },"));
    assert.equal(menu.type("select down select select up select")[1], ">Heat           190");
    assert.deepEqual(menu.type("up up select down select").slice(1, 3), [" 1         200 10:00", ">Add"]);
    assert.equal(menu.type("back")[0], ">Steps           1 →");
  });

  it("changes the entry that was opened, though the program has taken another away", () => {
    const menu = withFields(
      '{ A: fields.list({ value: ["06:00", "07:00", "08:00"], item: fields.time({ value: "12:00" }) }) }',
    );
    menu.type("select down select");
    menu.run("items.A.value.shift()");
    menu.type("select up select select");
    assert.deepEqual(menu.value("items.A.value"), ["08:00", "08:00"]);
  });

  it("keeps all that still fits of what another program stored", () => {
    const storage = { "s.json": { Steps: [{ heat: 300, time: 5 }, 7, { heat: 60 }] } };
    assert.deepEqual(withFields(oven(), { storage }).value("items.Steps.value"), [
      { heat: 180, time: 5 },
      { heat: 60, time: 60 },
    ]);
  });
});

describe("fields", () => {
  it("ignore a stored value that they cannot have", () => {
    const source = `{ A: fields.time({ value: "01:00" }), B: fields.date({ value: "2026-01-01" }),
      C: fields.duration({ value: 1 }), D: fields.weekdays({ value: [] }), E: fields.ip({ value: "1.1.1.1" }) }`;
    const storage = { "s.json": { A: "24:00", B: "2027-02-29", C: 1.5, D: [7], E: "1.1.1.256" } };
    assert.equal(
      withFields(source, { storage }).run(`JSON.stringify(${VALUES})`),
      '["01:00","2026-01-01",1,[],"1.1.1.1"]',
    );
  });

  it("are refused by their label if they are wrong", () => {
    const { run } = device(FIELDS);
    const wrong = {
      "time({ value: 390 })": /"A": value must be a time such as "06:30", not 390/,
      'date({ value: "30.12.2026" })': /"A": value must be a date such as/,
      'date({ value: "1999-12-31" })': /"A": value must be from min to max/,
      'date({ value: "2026-12-30", pattern: "dd.mm" })': /"A": pattern must be/,
      "duration({ value: 61, max: 60 })": /"A": value must be a whole number from 0 to 60/,
      'weekdays({ value: [], names: "MTW" })': /"A": names must be/,
      'ip({ value: "1.2.3" })': /"A": value must be an address/,
      "list({ value: [] })": /"A": item or fields must be given/,
      "list({ value: [], fields: { B: { value: 1, step: 0 } } })": /"A": B.step must be/,
    };
    for (const [item, message] of Object.entries(wrong))
      assert.throws(() => run(`showMenu(lcd, { A: fields.${item} })`), message);
  });

  it("can be of a program's own kind", () => {
    const program = `var dice = {
        text: function (value) { return "*".repeat(value); },
        fit: function (value) { if (value >= 1 && value <= 6) return value; },
        select: function (edit) { edit.finish(edit.item.value % 6 + 1); } };
      ${storing("{ A: { kind: dice, value: 2 } }")}`;
    const menu = device(program);
    menu.type("select");
    menu.restart();
    assert.equal(menu.rows()[0], ">A               ***");
  });
});
