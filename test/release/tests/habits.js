// What tests could count on at the release, though its manual did not say so.
const assert = require("node:assert/strict");
const { simulate } = require("espruino-charlcd/sim");

it("finds the name of an error", () => {
  const { lcd, run } = simulate();
  assert.throws(() => lcd.createChar(99, []), { name: "Error" });
  assert.throws(() => run("lcd.createChar(99, [])"), { name: "Error" });
  assert.throws(() => run('throw new TypeError("no")'), { name: "TypeError", message: "no" });
});
