// For the simulator: two networks, a weather service and an MQTT broker. Nothing opens a real connection.
export default function world({ attach }) {
  const home = attach.accessPoint({ ssid: "HomeNet", password: "Sun7rise", rssi: -48 });
  attach.accessPoint({ ssid: "Café Zürich", rssi: -80 });
  const weather = attach.http("http://weather.test/now", { place: "Łódź", temperature: 21.46, wind: 3.2 });
  const broker = attach.mqtt("broker.test");
  broker.publish("desk/power", "1500", { retain: true });
  return { home, weather, broker };
}
