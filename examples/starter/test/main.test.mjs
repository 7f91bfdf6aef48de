import assert from "node:assert/strict";
import { simulateProgram } from "espruino-charlcd/sim";

// Under mocha `it` is a global; under `node --test` it is imported.
const it = globalThis.it ?? (await import("node:test")).it;

it("counts the seconds, within the display's timing", async () => {
  const { glass, advance, violations } = await simulateProgram("main.ts", { panel: "16x2" });
  advance(3000);
  assert.deepEqual(glass.rows, ["Hello!          ", "Up 3 s          "]);
  assert.deepEqual(violations, []);
});
