// Wifi, net and http, on a board with no network in reach. Nothing here opens a connection.
import type { Machine } from "./machine";

/** About how long a search of every channel takes. */
const SCAN = 2.5e9;
const NO_ADDRESS = { ip: "0.0.0.0", netmask: "0.0.0.0", gw: "0.0.0.0", mac: "24:0a:c4:00:00:00" };
const ACCESS_POINT = { ip: "192.168.4.1", netmask: "255.255.255.0", gw: "192.168.4.1", mac: "24:0a:c4:00:00:01" };

type Callback = (...args: unknown[]) => void;

function wifiLibrary({ clock, timers, interpreter }: Machine): object {
  const state = { ssid: "", password: "", status: "Unknown", mode: "STA", hostname: "espruino", attempt: 0 };
  /** Calls the last of `args` back, if it is a function. */
  function answer<T>(args: unknown[], value?: T, delay = 0): T | undefined {
    const callback = args[args.length - 1];
    const adopted = value === undefined ? value : interpreter.adopt(value);
    if (typeof callback === "function") timers.queue(() => (callback as Callback)(adopted), clock.now + delay);
    return adopted;
  }
  const done = (...args: unknown[]): void => answer(args);

  const wifi: object = interpreter.adopt({
    // An ESP32 calls back only once it has an address. It tells of a failure by the event alone.
    connect(ssid: unknown, options?: { password?: string }) {
      if (typeof ssid !== "string") throw new Error("No SSID provided");
      const attempt = ++state.attempt;
      Object.assign(state, { ssid, password: options?.password ?? "" });
      timers.queue(() => {
        if (attempt !== state.attempt) return;
        state.status = "NO_AP_FOUND";
        const details = { ssid, mac: "00:00:00:00:00:00", reason: "201", msg: state.status };
        interpreter.emit(wifi, "disconnected", interpreter.adopt(details));
      }, clock.now + SCAN);
    },
    disconnect: (...args: unknown[]) => (state.attempt++, done(...args)),
    scan: (...args: unknown[]) => void answer(args, [], SCAN),
    startAP: (...args: unknown[]) => ((state.mode = "APSTA"), done(...args)),
    stopAP: (...args: unknown[]) => ((state.mode = "STA"), done(...args)),
    getStatus: (...args: unknown[]) => answer(args, { station: state.status, mode: state.mode, powersave: "none" }),
    getDetails: (...args: unknown[]) =>
      answer(args, { ssid: state.ssid, password: state.password, status: state.status }),
    getIP: (...args: unknown[]) => answer(args, { ...NO_ADDRESS }),
    getAPIP: (...args: unknown[]) => answer(args, { ...(state.mode === "STA" ? NO_ADDRESS : ACCESS_POINT) }),
    getAPDetails: (...args: unknown[]) => answer(args, { status: state.mode === "STA" ? "disabled" : "enabled" }),
    ping: () => undefined,
    getHostByName: (...args: unknown[]) => void answer(args, null),
    getHostname: (...args: unknown[]) => answer(args, state.hostname),
    setHostname: (name: string, ...args: unknown[]) => ((state.hostname = name), done(...args)),
    ...{ setIP: done, setAPIP: done, setConfig: done, setSNTP: done, save: done, restore: done },
  });
  return wifi;
}

function socketLibraries({ profile, interpreter }: Machine): Record<string, object> {
  function requireAdapter(): void {
    if (!profile.wifi) throw new Error("Not connected to the internet");
  }

  function connect(target: unknown): never {
    requireAdapter();
    const host = typeof target === "string" ? /^(?:\w+:\/\/)?([^/:?]*)/.exec(target)![1] : Object(target).host;
    throw new Error(host === undefined || /^[\d.]+$/.test(host) ? "Unable to create socket" : "Unable to locate host");
  }

  /** It listens, and nobody calls. */
  function createServer(): object {
    const server: object = interpreter.adopt({ listen: () => (requireAdapter(), server), close: () => undefined });
    return server;
  }

  /** A request connects when it is first written to. */
  function request(target: unknown): object {
    const send = (): never => connect(target);
    return interpreter.adopt({ write: send, end: send });
  }

  return {
    net: interpreter.adopt({ connect, createServer }),
    tls: interpreter.adopt({ connect }),
    http: interpreter.adopt({ get: connect, request, createServer }),
  };
}

export function networkLibraries(machine: Machine): Record<string, object> {
  if (machine.profile.builtIns === "rp2") return {};
  return { ...socketLibraries(machine), ...(machine.profile.wifi && { Wifi: wifiLibrary(machine) }) };
}
