// As much of MQTT 3.1.1 as a listener needs. Espruino's own MQTT module can publish too.
const [CONNECT, PUBLISH, SUBSCRIBE, SUBSCRIBED, PING] = [0x10, 0x30, 0x82, 0x90, 0xc0];

const packet = (type: number, body: string): string => E.toString(type, body.length, body);
const counted = (text: string): string => E.toString(0, text.length, text);

/** Call `keepUp` twice a minute: it reconnects, or shows life. */
type Subscriber = { connected: boolean; keepUp(host: string): void };

/** Listens to the topics that match `filter`. */
export function subscriber(filter: string, onMessage: (topic: string, text: string) => void): Subscriber {
  let socket: { write(bytes: string): void } | undefined;
  let received = "";

  function receive(bytes: string): void {
    received += bytes;
    // A length has seven bits in each byte, and the eighth says that another follows.
    let [start, length] = [1, 0];
    do length += (received.charCodeAt(start) & 127) << (7 * (start - 1));
    while (received.charCodeAt(start++) & 128);
    if (received.length < start + length) return;
    const [type, body] = [received.charCodeAt(0) & 0xf0, received.slice(start, start + length)];
    const topicEnd = 2 + body.charCodeAt(0) * 256 + body.charCodeAt(1);
    received = received.slice(start + length);
    if (type == SUBSCRIBED) client.connected = true;
    if (type == PUBLISH) onMessage(body.slice(2, topicEnd), body.slice(topicEnd));
    receive("");
  }

  function keepUp(host: string): void {
    if (socket) return socket.write(packet(PING, ""));
    const opened = require("net").connect({ host, port: 1883 }, () => {
      opened.write(packet(CONNECT, counted("MQTT") + E.toString(4, 2, 0, 60) + counted("")));
      opened.write(packet(SUBSCRIBE, E.toString(0, 1) + counted(filter) + E.toString(0)));
    });
    [socket, received] = [opened, ""];
    opened.on("data", receive);
    opened.on("close", () => ([socket, client.connected] = [undefined, false]));
  }

  const client = { connected: false, keepUp };
  return client;
}
