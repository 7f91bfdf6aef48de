// What is on the air around a board. It outlasts resets, and never opens a real connection.

/** In nanoseconds, from the board to a server or back. */
export const LATENCY = 10e6;

/** Espruino's strings are bytes. Text goes as UTF-8, and what is neither text nor bytes as JSON. */
export function bytesOf(content: unknown): Buffer {
  if (content instanceof Uint8Array) return Buffer.from(content);
  return Buffer.from(typeof content === "string" ? content : (JSON.stringify(content) ?? ""));
}

export const textOf = (bytes: string): string => Buffer.from(bytes, "latin1").toString();

/** Something that a test can take off the network. */
export class Station {
  /** What breaks when it goes. */
  readonly dependants = new Set<Breakable>();
  #connected = true;

  get connected(): boolean {
    return this.#connected;
  }

  set connected(connected: boolean) {
    this.#connected = connected;
    if (!connected) for (const each of this.dependants) each.break();
  }
}

/** It takes itself out of the sets that it is in. */
interface Breakable {
  break(): void;
}

export interface AccessPointOptions {
  ssid: string;
  /** Without one, the network is open. */
  password?: string;
  /** In dBm; -60 by default. */
  rssi?: number;
}

export class AccessPoint extends Station {
  readonly ssid: string;
  password?: string;
  rssi: number;

  constructor({ ssid, password, rssi = -60 }: AccessPointOptions) {
    super();
    if (typeof ssid !== "string") throw new TypeError(`an access point's ssid is text, not ${ssid}`);
    [this.ssid, this.password, this.rssi] = [ssid, password, rssi];
  }
}

/** One end of a connection, as the other end sees it. */
export interface Peer {
  send(bytes: Buffer): void;
  close(): void;
}

export abstract class Server extends Station {
  constructor(
    readonly host: string,
    readonly port: number,
  ) {
    super();
  }

  /** Takes a connection, for a server that sockets can talk to. */
  accept?(client: Peer): Peer;
}

export class Network {
  readonly accessPoints: AccessPoint[] = [];
  readonly servers: Server[] = [];
  /** Where the board has an address. */
  joined?: AccessPoint;
  /** What `Wifi.save` has kept. */
  saved?: { ssid: string; password: string };
  readonly connections = new Set<Breakable & { release(): void }>();

  /** The board has been reset, so there is nobody to tell that its connections are over. */
  restart(): void {
    for (const connection of this.connections) connection.release();
    this.leave();
  }

  /** Leaves the access point, which breaks every connection. */
  leave(): void {
    this.joined?.dependants.clear();
    this.joined = undefined;
    for (const connection of this.connections) connection.break();
  }

  /** The servers of this name that the board can look up. A test with no access point leaves Wi-Fi out of the story. */
  lookUp(host: string): Server[] {
    const isOnline = this.joined || this.accessPoints.length === 0;
    return isOnline ? this.servers.filter((server) => server.host.toLowerCase() === host.toLowerCase()) : [];
  }
}
