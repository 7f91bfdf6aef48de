// For the simulator: wort that the heater warms and the chiller cools, and that otherwise drifts to the cellar's 16°C.
const CELLAR = 16;
/** An LM35 gives 10 mV for each degree, and the pin reads 3.3 V as 1. */
const PER_DEGREE = 1 / 330;

export default function fermenter({ board, after }) {
  const [sensor, heater, chiller] = ["A5", "B13", "B14"].map((pin) => board.pins.get(pin));
  sensor.analog = CELLAR * PER_DEGREE;
  function passSecond() {
    const drift = (CELLAR - sensor.analog / PER_DEGREE) / 500;
    sensor.analog += (drift + (heater.level ? 0.05 : 0) - (chiller.level ? 0.05 : 0)) * PER_DEGREE;
    after(1000, passSecond);
  }
  after(1000, passSecond);
}
