// The dialogs' stories on the real Pico firmware.
const assert = require("node:assert/strict");
const { SETTLE, START, STORIES } = require("../dialogs/stories");
const { describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { available, onPico } = require("../support/pico");

/** Each step sets a timer for the next. */
function scriptOf(steps) {
  const calls = steps.map((step) => {
    if (Array.isArray(step)) return 'print("@");next()';
    // The emulator's clock cannot be set.
    if (/^setTime\(/.test(step)) step = SETTLE;
    return typeof step === "number" ? `setTimeout(next,${step})` : `${step};setTimeout(next,${SETTLE})`;
  });
  return `${START}
    var steps = [${calls.map((call) => `function () { ${call}; }`)}, function () { print("@end"); }];
    function next() { steps.shift()(); }
    next();`;
}

describeWith(available, "ESPRUINO_PICO_ELF", "dialogs and pages on the real Pico firmware", () => {
  for (const [name, { steps, heard = [] }] of Object.entries(STORIES))
    it(name, async () => {
      const seen = [];
      let hasEnded;
      const { printed, violations } = await onPico(scriptOf(steps), {
        panel: "16x2",
        lean: true,
        include: ["notice", "pages"],
        // Four times a Pico's speed, so that the stories' times hold.
        cpi: 0.25,
        lingerMs: 15000,
        onPrint: (text, { glass }) =>
          text.endsWith("@") ? seen.push(lines(glass)) : (hasEnded ||= /@end|Uncaught/.test(text)),
        until: () => hasEnded,
      });
      const said = printed.filter((text) => !text.includes("@"));
      assert.deepEqual([seen, said, violations], [steps.filter(Array.isArray), heard, []]);
    }).timeout(600000);
});
