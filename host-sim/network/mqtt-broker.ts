// A broker for MQTT 3.1.1. It takes any quality of service and grants 0, and keeps no session and no will.
import { generate, parser } from "mqtt-packet";
import { Server, bytesOf } from "./network";
import type { Peer } from "./network";
import type { Packet } from "mqtt-packet";

const BAD_NAME_OR_PASSWORD = 4;

export interface MqttOptions {
  /** 1883 by default. */
  port?: number;
  /** If these are given, a client must give the same. */
  username?: string;
  password?: string;
}

export interface MqttMessage {
  topic: string;
  message: string;
}

interface Client {
  peer: Peer;
  filters: Set<string>;
}

/** `+` stands for one level, and `#` for all that follow. Neither reaches a topic that starts with `$`. */
function matches(filter: string, topic: string): boolean {
  const [wanted, levels] = [filter.split("/"), topic.split("/")];
  if (topic.startsWith("$") && /^[+#]/.test(filter)) return false;
  const fixed = wanted.at(-1) === "#" ? wanted.slice(0, -1) : wanted;
  const fits = fixed === wanted ? levels.length === fixed.length : levels.length >= fixed.length;
  return fits && fixed.every((level, index) => level === "+" || level === levels[index]);
}

function deliver({ peer }: Client, topic: string, payload: Buffer, retain: boolean): void {
  peer.send(generate({ cmd: "publish", topic, payload, retain, qos: 0, dup: false }));
}

export class MqttBroker extends Server {
  /** What the board has published. */
  readonly messages: MqttMessage[] = [];
  /** Set it to a function, which is called with each of those. */
  onMessage?: (topic: string, message: string) => void;
  private readonly clients = new Set<Client>();
  private readonly retained = new Map<string, Buffer>();

  constructor(
    host: string,
    private readonly options: MqttOptions,
  ) {
    super(host, options.port ?? 1883);
  }

  /** The filters that the board has subscribed to. */
  get subscriptions(): string[] {
    return [...this.clients].flatMap(({ filters }) => [...filters]);
  }

  /** Sends text, bytes, or anything else as JSON. */
  readonly publish = (topic: string, message: unknown, { retain = false } = {}): void => {
    const payload = bytesOf(message);
    if (retain && payload.length) this.retained.set(topic, payload);
    else if (retain) this.retained.delete(topic);
    for (const client of this.clients)
      if ([...client.filters].some((filter) => matches(filter, topic))) deliver(client, topic, payload, false);
  };

  override accept(peer: Peer): Peer {
    const client = { peer, filters: new Set<string>() };
    const packets = parser();
    packets.on("packet", (packet) => this.take(client, packet));
    packets.on("error", () => this.drop(client));
    return { send: (bytes) => void packets.parse(bytes), close: () => void this.clients.delete(client) };
  }

  private drop(client: Client): void {
    this.clients.delete(client);
    client.peer.close();
  }

  private take(client: Client, packet: Packet): void {
    const reply = (answer: Packet): void => client.peer.send(generate(answer));
    const { messageId } = packet;
    if (packet.cmd !== "connect" && !this.clients.has(client)) return this.drop(client);
    switch (packet.cmd) {
      case "connect": {
        const { username = packet.username, password = packet.password } = this.options;
        const isKnown = username === packet.username && String(password) === String(packet.password);
        reply({ cmd: "connack", sessionPresent: false, returnCode: isKnown ? 0 : BAD_NAME_OR_PASSWORD });
        return isKnown ? void this.clients.add(client) : this.drop(client);
      }
      case "publish":
        if (packet.qos) reply({ cmd: packet.qos === 1 ? "puback" : "pubrec", messageId });
        this.messages.push({ topic: packet.topic, message: packet.payload.toString() });
        this.publish(packet.topic, packet.payload, { retain: packet.retain });
        return this.onMessage?.(packet.topic, packet.payload.toString());
      case "pubrel":
        return reply({ cmd: "pubcomp", messageId });
      case "subscribe":
        reply({ cmd: "suback", messageId, granted: packet.subscriptions.map(() => 0) });
        return packet.subscriptions.forEach(({ topic }) => this.subscribe(client, topic));
      case "unsubscribe":
        for (const filter of packet.unsubscriptions) client.filters.delete(filter);
        return reply({ cmd: "unsuback", messageId, granted: [] });
      case "pingreq":
        return reply({ cmd: "pingresp" });
      default:
        return this.drop(client);
    }
  }

  private subscribe(client: Client, filter: string): void {
    client.filters.add(filter);
    for (const [topic, payload] of this.retained) if (matches(filter, topic)) deliver(client, topic, payload, true);
  }
}
