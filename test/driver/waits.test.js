const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { BUSES, EIGHT_LINES, lasts, lines, simulate } = require("../support/display");

const FRAME = ["Abcdefghijklmnop", "ß€ ÿ 0123456789°"];

function exercise({ lcd, glass }) {
  lcd.print("x");
  lcd.clear();
  lcd.show(FRAME);
  lcd.home();
  lcd.print("A");
  assert.deepEqual(lines(glass).slice(0, 2), FRAME);
}

describe("waits", () => {
  for (const [bus, options] of Object.entries(BUSES)) {
    it(`hold on a board of any speed: ${bus}`, () => {
      for (const speed of [0.1, 0.5, 1.3, 2, 4, 9, 40, 1000]) exercise(simulate({ ...options, speed }));
    });
  }

  for (const [bus, options] of Object.entries(BUSES)) {
    it(`hold with the board's clock 15% fast or 10% slow: ${bus}`, () => {
      for (const speed of [0.7, 1, 4, 12])
        for (const clockRate of [1.15, 0.9]) exercise(simulate({ ...options, speed, clockRate, coarseClock: true }));
    });
  }

  for (const panel of ["MC42005B6W", "MGD2004B", "MC41605A12W", "NC2004A", "20x4"]) {
    it(`hold for the ${panel} as the board gets faster, at 5 V and at 3 V`, () => {
      for (let speed = 0.5; speed < 16; speed *= 1.33) {
        for (const vdd of [5, 3])
          for (const wiring of [{}, { data: EIGHT_LINES, rw: "A4" }]) exercise(simulate({ panel, speed, vdd, wiring }));
      }
    });
  }

  it("hold on a board so slow that the calls outweigh what they time", () => {
    for (let speed = 0.03; speed < 0.5; speed *= 1.1)
      exercise(simulate({ speed, panel: "RW1063-16x2", wiring: { bus: "spi" } }));
    for (let speed = 0.03; speed < 0.5; speed *= 1.1) exercise(simulate({ speed }));
  });

  it("hold on an ESP32 whose interrupts disturb the calibration", () => {
    for (let seed = 0; seed < 60; seed++)
      exercise(simulate({ board: "esp32", seed, jitter: [30, 300, 3000][seed % 3], speed: [0.2, 1, 4, 12][seed % 4] }));
  });

  it("hold under the coarse clock of a Pico that has just booted, whenever it ticks", () => {
    for (let seed = 0; seed < 40; seed++)
      exercise(simulate({ coarseClock: true, seed, jitter: 31, speed: [1, 4, 200][seed % 3] }));
  });

  for (const seconds of [-1e6, -1.4e-3, -2e-4, 5e-4, 1e9]) {
    it(`hold when the clock steps by ${seconds} s at any moment`, () => {
      for (let afterMs = 0; afterMs < 75; afterMs += 1.7) {
        const simulation = sim.createSimulation({ wiring: afterMs % 2 < 1 ? {} : { rw: "A4" } });
        simulation.board.clock.step(seconds, afterMs);
        exercise({ lcd: simulation.connect(), glass: simulation.glass });
        assert.deepEqual(simulation.violations, []);
      }
    });
  }

  it("stretch on a bus too fast for a very slow clone", () => {
    for (const bus of ["PCF8574 at 400 kHz", "RW1063 I2C at 400 kHz", "software SPI"])
      exercise(simulate({ ...BUSES[bus], slow: 8, oscillator: 0.1 }));
  });

  it("are no longer than they need be: a frame's bus time is within 30% of the chip's own", () => {
    const simulation = simulate({ panel: "NC2004A" });
    const milliseconds = lasts(simulation, () => simulation.lcd.show([..."abcd"].map((letter) => letter.repeat(20))));
    const mapping = 0.8;
    assert.ok(milliseconds - mapping < (1.3 * 81 * 0.043) / 0.7, `${milliseconds} ms`);
  });
});
