// The package as a new user gets it: packed, unpacked outside the checkout, and given its dependencies alone.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { dependencies } = require("../../package.json");
const { packages } = require("../../package-lock.json");
const { ROOT, describeWith, folderWith, run } = require("../support/command");
const { lines } = require("../support/display");
const { serveBoard } = require("../support/served-board");

/** The bytes in a package's folder, without the packages inside it. A file with two names counts twice. */
function sizeOf(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).reduce((sum, entry) => {
    const name = path.join(folder, entry.name);
    if (!entry.isDirectory()) return sum + fs.lstatSync(name).size;
    return entry.name === "node_modules" ? sum : sum + sizeOf(name);
  }, 0);
}

describe("the package", () => {
  let cwd, installed;
  const node = (...args) => run(process.execPath, args, { cwd });
  const charlcd = (...args) => node(path.join(installed, "bin/charlcd.js"), ...args);

  before(async () => {
    cwd = folderWith();
    installed = path.join(cwd, "node_modules/espruino-charlcd");
    const { stdout } = await run("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], { cwd: ROOT });
    for (const file of JSON.parse(stdout.slice(stdout.indexOf("[")))[0].files)
      fs.cpSync(path.join(ROOT, file.path), path.join(installed, file.path));
    for (const name of Object.keys(dependencies)) {
      fs.mkdirSync(path.dirname(path.join(cwd, "node_modules", name)), { recursive: true });
      fs.symlinkSync(path.join(ROOT, "node_modules", name), path.join(cwd, "node_modules", name));
    }
    await charlcd("init");
  });

  it("brings at most 70 packages and 50 MB, the optional ones included", () => {
    // Of the native parts, npm takes only those for this machine.
    const brought = Object.entries(packages)
      .filter(([name, { dev, os }]) => name && !dev && (!os || fs.existsSync(path.join(ROOT, name))))
      .map(([name]) => path.join(ROOT, name))
      .concat(installed);
    const bytes = brought.filter(fs.existsSync).reduce((sum, folder) => sum + sizeOf(folder), 0);
    assert.ok(brought.length <= 70, `${brought.length} packages`);
    assert.ok(bytes <= 50e6, `${bytes} bytes`);
  });

  it("has the licence beside each file that is taken from another package", () => {
    const licence = (name) => fs.readFileSync(path.join(installed, "dist/third-party", name, "LICENSE"), "utf8");
    assert.match(licence("espruino-tools"), /^Apache License/);
    assert.match(licence("wokwi"), /MIT License/);
  });

  it("the simulator loads no compiler until a program is built, and never TypeScript", async () => {
    const script = `
      const { simulate, simulateProgram } = require("espruino-charlcd/sim");
      const isLoaded = (name) => Object.keys(require.cache).some((file) => file.split(path.sep).includes(name));
      const report = () => console.log(["esbuild", "@swc", "typescript"].filter(isLoaded).join() || "none");
      simulate().lcd.print("é");
      report();
      simulateProgram("main.ts").then(report);`;
    assert.equal((await node("-e", script)).stdout, "none\nesbuild,@swc\n");
  });

  it("init writes a project that simulates and passes its own test, with no serial binding", async () => {
    assert.match((await charlcd("sim", "--png", "glass.png")).stdout, /│Up 1 s/);
    assert.match((await node("--test", "test/main.test.mjs")).stdout, /pass 1\n/);
    assert.match(
      (await charlcd("flash", "--port", path.join(cwd, "tty"))).stderr,
      /^error: serial ports need the "serialport" package/,
    );
  });

  it("the project flashes", async () => {
    const { port, glass } = await serveBoard();
    assert.deepEqual([(await charlcd("flash", "--port", port)).status, lines(glass)[0]], [0, "Hello!"]);
  });

  it("the types resolve, and catch a mistake", async () => {
    fs.writeFileSync(
      path.join(cwd, "wrong.ts"),
      'require("CharLCD").connect({ rs: A6, e: A7, data: [B1] }).cursor("big");\nimport { simulate } from "espruino-charlcd/sim";\nsimulate().glass.rows.nope;',
    );
    const { stdout } = await node(require.resolve("typescript/bin/tsc"));
    assert.deepEqual(stdout.match(/^\S+: error TS\d+/gm), [
      "wrong.ts(1,66): error TS2345",
      "wrong.ts(3,23): error TS2339",
    ]);
  });

  it("init overwrites nothing", async () => {
    fs.writeFileSync(path.join(cwd, "main.ts"), "mine");
    assert.doesNotMatch((await charlcd("init", "--panel", "8x2")).stdout, /created/);
    assert.equal(fs.readFileSync(path.join(cwd, "main.ts"), "utf8"), "mine");
  });
});

// It downloads every dependency. Without the variable, .ci/run still proves the first command, since it begins with it.
describeWith(process.env.FULL_SWEEP, "FULL_SWEEP=1", "a fresh clone of the latest commit", () => {
  it("packs, and the tutorial's first step works with that package", async () => {
    const [clone, project] = [folderWith(), folderWith()];
    async function type(cwd, command, ...args) {
      const { status, stdout, stderr } = await run(command, args, { cwd });
      assert.equal(status, 0, stderr);
      return stdout;
    }
    await type(clone, "git", "clone", ROOT, ".");
    const tarball = (await type(clone, "npm", "pack")).trim().split("\n").at(-1);
    await type(project, "npm", "init", "-y");
    await type(project, "npm", "install", path.join(clone, tarball));
    await type(project, "npx", "--no", "charlcd", "init");
    assert.match(await type(project, "npx", "--no", "charlcd", "sim"), /│Hello!/);
  }).timeout(600_000);
});
