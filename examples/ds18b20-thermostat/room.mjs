// For the simulator: a room that warms while the heater is on, and cools while it is off.
export default function room({ attach, board, after }) {
  const sensor = attach.ds18b20("A0", { temperature: 17 });
  function passSecond() {
    sensor.temperature += board.pins.get("A1").level ? 0.1 : -0.05;
    after(1000, passSecond);
  }
  after(1000, passSecond);
}
