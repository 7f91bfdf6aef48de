// Stored settings on the real interpreter's Linux build, which loses its power at each write to flash in turn.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { resolveSetup } = require("../../dist/lib/config/validate");
const RELEASED = require("../menu/format-1.json");
const { VALUES, storing } = require("../menu/support");
const { folderWith } = require("../support/command");
const { utf8 } = require("../support/display");
const { describeWithCuts, runOnLinux } = require("../support/power-cut");

/** The Linux build has no display, so `rows` are taken on their way there. */
const THERMOSTAT = `import { showMenu } from "CharLCD-menu";
  const board = global as any, show = lcd.show;
  lcd.show = (rows) => show.call(lcd, (board.rows = rows));
  const celsius = (value: number) => value.toFixed(1) + "°C";
  const target = { value: 21, min: 5, max: 30, step: 0.5, format: celsius };
  const name = { value: "Salon", length: 12 };
  const home = () => lcd.show([name.value + " " + celsius(19.96), "Set " + celsius(target.value)]);
  board.showMenu = showMenu;
  board.menu = showMenu(lcd, { "": { store: "t.json", home }, Target: target, Pokój: { menu: { Name: name } } });
  board.menu.back();`;
/** It would end by itself only once no timer is left. */
const END = "clearInterval();";
const READ = `print("<" + rows.join("|") + ">"); ${END}`;
const RAISE = `menu.select(); menu.select(); menu.move(-1); menu.select(); ${END}`;

const literal = (bytes) => `atob("${Buffer.from(bytes, "latin1").toString("base64")}")`;
const write = (name, bytes) => `require("Storage").write("${name}", ${literal(bytes)});`;
const read = (cwd, code = READ) =>
  Buffer.from(runOnLinux(cwd, code).stdout.match(/<(.*)>/)?.[1] ?? "", "latin1").toString();

describeWithCuts("a thermostat with a stored menu, on the Linux build", () => {
  const cwd = folderWith({ "main.ts": THERMOSTAT });
  const flash = path.join(cwd, "espruino.flash");
  let flashed;

  before(async () => {
    const setup = resolveSetup({ board: "generic", wiring: { rs: "D0", e: "D1", data: ["D2", "D3", "D4", "D5"] } });
    const { files } = await programImage(setup, await compileProgram(path.join(cwd, "main.ts")));
    for (const [name, bytes] of files) runOnLinux(cwd, `${write(name, bytes)} ${END}`);
    flashed = fs.readFileSync(flash);
  });

  function startWith(settings) {
    fs.writeFileSync(flash, flashed);
    runOnLinux(cwd, `${write("t.json", settings)} ${END}`);
    return fs.readFileSync(flash);
  }

  for (const torn of [false, true]) {
    it(`always comes back with its settings, if the power goes ${torn ? "during" : "before"} any write`, () => {
      const before = startWith(utf8('{"Target":18,"Pokój/Name":"Łazienka"}'));
      const seen = new Set();
      for (let cutBefore = 1, wasCut = true; wasCut; cutBefore++) {
        fs.writeFileSync(flash, before);
        ({ wasCut } = runOnLinux(cwd, RAISE, { cutBefore, torn }));
        // Each start is cut short too, one write later than the last.
        for (let again = 1; runOnLinux(cwd, END, { cutBefore: again, torn }).wasCut;) again++;
        seen.add(read(cwd));
        runOnLinux(cwd, `require("Storage").erase("t.json"); ${END}`);
        assert.equal(read(cwd), "Salon 20.0°C|Set 21.0°C");
      }
      assert.deepEqual([...seen], ["Łazienka 20.0°C|Set 18.0°C", "Łazienka 20.0°C|Set 18.5°C"]);
    });
  }

  it("keeps them when Storage is full, and says that it could not save", () => {
    startWith('{"Target":18}');
    runOnLinux(cwd, `var s = require("Storage"); s.compact(); s.write("log", "x", 0, s.getFree() - 100); ${END}`);
    assert.equal(read(cwd, RAISE.replace(END, READ)), "Not saved");
    assert.equal(read(cwd), "Salon 20.0°C|Set 18.0°C");
  });

  it("opens the files of the first release with menus", () => {
    for (const { name, menu, file, values } of RELEASED) {
      fs.writeFileSync(flash, flashed);
      // As in a TypeScript program, texts are bytes.
      const show = utf8(storing(menu)).replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
      const report = `var keys; ${show} menu.save(); ${show} print("<" + JSON.stringify(${VALUES}) + ">"); ${END}`;
      const bytes = JSON.stringify(JSON.parse(read(cwd, write("s.json", file) + report)));
      assert.deepEqual(JSON.parse(Buffer.from(bytes, "latin1").toString()), values, name);
    }
  });
});
