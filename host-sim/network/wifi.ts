// Espruino's Wifi library. The board's own access point starts, but nobody joins it.
import { isEsp8266 } from "./connection";
import { LATENCY, textOf } from "./network";
import { ESP32, ESP8266 } from "./wifi-dialects";
import type { AccessPoint, Network } from "./network";
import type { Trouble } from "./wifi-dialects";
import type { Machine } from "../board/machine";

/** About how long a search of every channel takes, and getting an address after it. */
const SCAN = 2.5e9;
const DHCP = 0.5e9;
const MAC = "24:0a:c4:00:00:00";
const NO_ADDRESS = { ip: "0.0.0.0", netmask: "0.0.0.0", gw: "0.0.0.0" };
const LEASE = { ip: "192.168.1.50", netmask: "255.255.255.0", gw: "192.168.1.1" };
const OWN_ACCESS_POINT = { ip: "192.168.4.1", netmask: "255.255.255.0", gw: "192.168.4.1" };

type Callback = (...args: unknown[]) => void;

export function wifiLibrary(machine: Machine, network: Network): object {
  const { clock, timers, interpreter } = machine;
  const dialect = isEsp8266(machine) ? ESP8266 : ESP32;
  let wanted = { ssid: "", password: "" };
  let trouble: Trouble = "none";
  let hostname = "espruino";
  let hasOwnAccessPoint = false;
  /** Each `connect` and `disconnect` outdates what was under way. */
  let attempt = 0;

  /** Calls the last of `args` back, if it is a function. */
  function answer<T>(args: unknown[], value?: T, delay = 0): T | undefined {
    const callback = args[args.length - 1];
    const adopted = value ? interpreter.adopt(value) : value;
    if (typeof callback === "function") timers.queue(() => (callback as Callback)(adopted), clock.now + delay);
    return adopted;
  }
  const done = (...args: unknown[]): void => answer(args);
  const emit = (event: string, details: object): void => interpreter.emit(wifi, event, interpreter.adopt(details));
  const status = (): string => (network.joined ? "connected" : dialect.statuses[trouble]);
  const inReach = (): AccessPoint[] =>
    network.accessPoints.filter(({ connected }) => connected).sort((one, other) => other.rssi - one.rssi);

  function describe(point: AccessPoint): object {
    const index = network.accessPoints.indexOf(point);
    return {
      rssi: point.rssi,
      authMode: point.password ? "wpa2" : "open",
      ssid: Buffer.from(point.ssid).toString("latin1"),
      mac: `02:00:00:00:00:${(index + 1).toString(16).padStart(2, "0")}`,
      channel: dialect.channel([1, 6, 11][index % 3]),
    };
  }

  function fail(why: Exclude<Trouble, "none">, callback?: unknown): void {
    trouble = why;
    attempt++;
    network.leave();
    emit("disconnected", { ssid: wanted.ssid, mac: "00:00:00:00:00:00", ...dialect.reasons[why] });
    if (!dialect.persists || why === "left") return;
    answer([callback], status());
    join();
  }

  function join(callback?: unknown): void {
    const mine = ++attempt;
    const after = (delay: number, step: () => void): void =>
      timers.queue(() => mine === attempt && step(), clock.now + delay);
    after(SCAN, () => {
      const point = inReach().find(({ ssid }) => ssid === textOf(wanted.ssid));
      if (!point) return fail("missing", callback);
      if (point.password && point.password !== textOf(wanted.password)) return fail("password", callback);
      emit("associated", describe(point));
      after(DHCP, () => {
        if (!point.connected) return fail("lost", callback);
        network.joined = point;
        point.dependants.add({ break: () => fail("lost") });
        answer([callback], null);
        emit("connected", { ...LEASE });
      });
    });
  }

  function leave(): void {
    attempt++;
    if (network.joined) fail("left");
  }

  function restore(): void {
    if (!network.saved) return;
    wanted = network.saved;
    join();
  }

  const wifi: object = interpreter.adopt({
    connect(ssid: unknown, options?: { password?: string }, callback?: unknown) {
      if (typeof ssid !== "string") throw new Error("No SSID provided");
      leave();
      wanted = { ssid, password: options?.password ?? "" };
      join(callback);
    },
    disconnect: (...args: unknown[]) => (leave(), done(...args)),
    scan(callback: unknown) {
      const found = (): object[] => inReach().map((point) => interpreter.adopt(describe(point)));
      timers.queue(() => answer([callback], found()), clock.now + SCAN);
    },
    save: (what?: string) => void (network.saved = what === "clear" || !wanted.ssid ? undefined : wanted),
    restore,
    startAP: (...args: unknown[]) => ((hasOwnAccessPoint = true), done(...args)),
    stopAP: (...args: unknown[]) => ((hasOwnAccessPoint = false), done(...args)),
    getStatus: (...args: unknown[]) =>
      answer(args, { station: status(), mode: dialect.modes[Number(hasOwnAccessPoint)], powersave: "none" }),
    getDetails: (...args: unknown[]) =>
      answer(args, { ...(network.joined && describe(network.joined)), ...wanted, status: status() }),
    getIP: (...args: unknown[]) => answer(args, { ...(network.joined ? LEASE : NO_ADDRESS), mac: MAC }),
    getAPIP: (...args: unknown[]) => answer(args, { ...(hasOwnAccessPoint ? OWN_ACCESS_POINT : NO_ADDRESS), mac: MAC }),
    getAPDetails: (...args: unknown[]) => answer(args, { status: hasOwnAccessPoint ? "enabled" : "disabled" }),
    getHostByName: (host: string, callback: unknown) =>
      void answer([callback], network.lookUp(host).length ? "192.0.2.1" : null, 2 * LATENCY),
    getHostname: (...args: unknown[]) => answer(args, hostname),
    setHostname: (name: string, ...args: unknown[]) => ((hostname = name), done(...args)),
    ping: () => undefined,
    ...{ setIP: done, setAPIP: done, setConfig: done, setSNTP: done },
  });
  restore();
  return wifi;
}
