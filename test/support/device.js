// Works a program in the simulator, and then does the same at the same moments to its image on the real Pico firmware.
const { simulateProgram } = require("espruino-charlcd/sim");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { inputPins } = require("../../dist/lib/config/input");
const { onPico } = require("./pico");

/** The emulator must be told beforehand of the edges that raise interrupts. Returns a list that fills with them. */
function recordEdges({ setup: { input }, board: { agenda, pins }, hand }, onBoth) {
  const changes = [];
  const note = (name, level) => changes.push(`${Math.round(agenda.now) + 1} ${name} ${Number(level)}`);
  if (input.keypad) {
    // A keypad's levels depend on the scan, so its keys are pressed again, and an edge only starts the scan.
    const press = hand.press.bind(hand);
    hand.press = (key) => {
      note(input.keypad.cols[0], true);
      onBoth((sim) => sim.hand === hand || sim.hand.press(key));
      return press(key);
    };
  } else
    for (const [, name] of inputPins(input))
      pins.get(name).listeners.push(() => note(name, pins.get(name).outside?.() ?? true));
  return changes;
}

/**
 * `play(sim, look, onBoth)` is the story. Each `look()` adds `view(sim)` to `seen`, and `onBoth(action)` changes the world.
 * Returns both simulations.
 */
async function playOnBoth(file, options, view, play) {
  const simulated = await simulateProgram(file, options);
  const actions = [];
  function onBoth(action) {
    actions.push([simulated.board.agenda.now, action]);
    action(simulated);
  }
  const changes = recordEdges(simulated, onBoth);
  play(simulated, () => onBoth((sim) => (sim.seen ??= []).push(view(sim))), onBoth);

  function onPrint(text, sim) {
    const { agenda, clock } = sim.board;
    if (text === "!changes") for (const [time, action] of actions) agenda.add(clock.now + time, () => action(sim));
  }
  const modules = [...programImage(simulated.setup, await compileProgram(file)).files];
  const lingerMs = Math.ceil(simulated.board.clock.now / 1e6) + 100;
  const real = await onPico('print("!changes");load();', {
    ...options,
    setup: typeof options.setup === "function" ? options.setup : undefined,
    ...{ connect: false, modules, changes, onPrint, lingerMs },
  });
  return { simulated, real };
}

module.exports = { playOnBoth };
