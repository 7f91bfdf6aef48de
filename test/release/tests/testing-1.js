const assert = require("node:assert/strict");
const { simulate, simulateProgram } = require("espruino-charlcd/sim");

it("counts the seconds", async () => {
  const { glass, advance, violations } = await simulateProgram("main.ts", { panel: "16x2" });
  advance(3000);
  assert.equal(glass.rows[1].trimEnd(), "Up 3 s");
  assert.deepEqual(violations, []);
});

it("survives a relay", () => {
  const { lcd, glass, faults, advance } = simulate({ panel: "16x2", heal: 1000 });
  faults.strayPulse();
  lcd.show(["Flow 61.5°C"]);
  advance(1000);
  assert.equal(glass.rows[0].trimEnd(), "Flow 61.5°C");
});
