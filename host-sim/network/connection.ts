// The board's end of a connection: when what comes over it reaches the program, and how it ends.
import { pipe } from "../board/pipe";
import { LATENCY } from "./network";
import type { Network, Peer, Server } from "./network";
import type { Machine } from "../board/machine";

/** The most that one "data" event brings. */
const CHUNK = 536;

export interface SocketError {
  code: number;
  message: string;
}

const HOST_NOT_FOUND: SocketError = { code: -6, message: "not found" };
const RESET: SocketError = { code: -9, message: "connection reset" };

export const isEsp8266 = ({ profile }: Machine): boolean => profile.builtIns === "esp8266";

export class Connection implements Peer {
  /** What the program reads from: a socket, or the response to a request. */
  readonly stream: object;
  /** What hears of errors: the socket again, or the request. */
  owner: object;
  isOpen = true;
  /** The error with which it ends, if the network breaks it now. */
  whenBroken?: SocketError;
  onClose?: () => void;
  /** What nothing was listening for. */
  private waiting = "";
  /** When the last thing that is on its way will have arrived. */
  private arrival = 0;

  constructor(
    private readonly machine: Machine,
    private readonly network: Network,
  ) {
    const { interpreter } = machine;
    const read = (count = 0): string => {
      const taken = this.waiting.slice(0, count > 0 ? count : undefined);
      this.waiting = this.waiting.slice(taken.length);
      return taken;
    };
    this.owner = this.stream = interpreter.adopt({
      read,
      available: () => this.waiting.length,
      pipe: (destination: unknown, options?: unknown) =>
        pipe(machine, { read: (count) => read(count) || (this.isOpen ? "" : undefined) }, destination, options),
      on: (event: string, listener: unknown) => {
        interpreter.events.on.call(this.stream, event, listener);
        if (event === "data" && this.waiting) interpreter.emit(this.stream, "data", read());
      },
    });
  }

  /** The servers at that port. If there is none, an ESP32 throws at once, and an ESP8266 tells of an error later. */
  open(host: string, port: number): Server[] {
    const named = this.network.lookUp(host);
    const servers = named.filter((server) => server.port === port && server.connected);
    const isFound = named.length > 0 || /^[\d.]+$/.test(host);
    if (!servers.length && !isEsp8266(this.machine))
      throw new Error(isFound ? "Unable to create socket" : "Unable to locate host");
    if (!servers.length) this.close(isFound ? RESET : HOST_NOT_FOUND);
    else for (const dependants of [this.network.connections, servers[0].dependants]) dependants.add(this);
    return servers;
  }

  /** Does something on the board once a message could have come, and after all that came before. */
  later(task: () => void, delay = LATENCY): void {
    const { clock, timers } = this.machine;
    this.arrival = Math.max(this.arrival, clock.now + delay);
    timers.queue(() => this.isOpen && task(), this.arrival);
  }

  send(bytes: Buffer): void {
    const { interpreter } = this.machine;
    for (let at = 0; at < bytes.length; at += CHUNK)
      this.later(() => {
        const chunk = bytes.toString("latin1", at, at + CHUNK);
        if (interpreter.listens(this.stream, "data")) interpreter.emit(this.stream, "data", chunk);
        else this.waiting += chunk;
      });
  }

  close(error?: SocketError): void {
    this.later(() => (this.release(), this.announceEnd(error)));
  }

  /** What was on its way is lost. */
  break(): void {
    this.release();
    this.machine.timers.queue(() => this.announceEnd(this.whenBroken));
  }

  release(): void {
    this.isOpen = false;
    for (const { dependants } of this.network.servers) dependants.delete(this);
    this.network.connections.delete(this);
    this.onClose?.();
  }

  private announceEnd(error?: SocketError): void {
    const { interpreter } = this.machine;
    if (error) interpreter.emit(this.owner, "error", interpreter.adopt({ ...error }));
    interpreter.emit(this.stream, "end");
    interpreter.emit(this.stream, "close", error !== undefined);
  }
}
