// For the simulator: a morning in June, ten seconds before the pump is due.
export default function world({ attach }) {
  attach.ds3231({ time: "2025-06-14T06:59:50" });
  attach.bme280({ temperature: 21.5, humidity: 64, pressure: 1013 });
}
