import { isEsp8266 } from "./connection";
import { socketLibraries } from "./sockets";
import { wifiLibrary } from "./wifi";
import type { Network } from "./network";
import type { Machine } from "../board/machine";

/** Wifi, net, tls and http for a board that has just been reset, and so is on no network. */
export function networkLibraries(machine: Machine, network: Network): Record<string, object> {
  const { builtIns, wifi } = machine.profile;
  network.restart();
  if (builtIns === "rp2") return {};
  const { tls, ...plain } = socketLibraries(machine, network);
  return { ...plain, ...(!isEsp8266(machine) && { tls }), ...(wifi && { Wifi: wifiLibrary(machine, network) }) };
}
