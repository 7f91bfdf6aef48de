// Opening each way to a display. It gives a bus for each controller.
import { withEightLines } from "../bus/eight-bit";
import { expanders } from "../bus/expanders/expanders";
import { latchLink } from "../bus/expanders/74hc595";
import { openLink } from "../bus/i2c-link";
import { presence } from "../bus/i2c-probe";
import { nativeI2cBus } from "../bus/native-i2c";
import { fourLineBus, timePins } from "../bus/parallel";
import { portBus } from "../bus/port-bus";
import { withPortReads } from "../bus/port-reads";
import { withReads } from "../bus/readable";
import { spiBus } from "../bus/spi";
import { warmUpIdly } from "../support/idle";
import { optional } from "../support/optional";
import { drive } from "./pins";
import { findDisplay } from "./search";
import type { Bus } from "../bus/bus";
import type { Link } from "../bus/i2c-link";
import type { PortBus } from "../bus/port-bus";
import type { Plan, Route } from "../data/plan";
import type { Screen } from "../screen/screen";
import type { Wires } from "./pins";

const parallelParts = optional("part", { "8-bit": withEightLines, rw: withReads });
const backpackParts = optional("part", { "backpack-reads": withPortReads });

export function openParallel(wires: Wires, plan: Pick<Plan, "timing">): Bus[] {
  // E first and RW next, so that the chip neither latches nor drives meanwhile.
  drive([wires.e, wires.e2, wires.rw, wires.rs].concat(wires.data), 0);
  return (wires.e2 == null ? [wires.e] : [wires.e, wires.e2]).map((enable) => {
    const pins = { rsPin: wires.rs, rwPin: wires.rw, enable, dataPins: wires.data.slice().reverse() };
    const pacing = timePins(pins, plan.timing);
    const bus =
      wires.data[4] == null
        ? fourLineBus(pacing, pins, plan.timing)
        : parallelParts["8-bit"](pacing, pins, plan.timing);
    return wires.rw == null ? bus : parallelParts.rw(bus, pacing, pins, plan.timing);
  });
}

function searchedLink(wires: Wires, plan: Plan): Link {
  const wait = warmUpIdly();
  const link = openLink(wires.i2c, findDisplay(wires.i2c, plan.addresses!), wait, plan.longWrites);
  link.present = presence.bind(null, link);
  return link;
}

function behind(link: Link, plan: Plan): Bus[] {
  return plan.ports!.map((ports) => {
    const bus = plan.expander
      ? expanders[plan.expander](link, ports, plan.timing)
      : portBus(link, link.post, ports, plan.timing);
    if (ports.rwBit && (backpackParts["backpack-reads"] as unknown))
      backpackParts["backpack-reads"](bus as never, ports, plan.timing, plan.polled);
    return bus;
  });
}

/** For the console: lets a display that a lean image has opened behind a backpack be read. */
export function completeReads(screen: Screen, plan: Plan): void {
  const bus = screen.chips[0].bus as PortBus;
  if ((bus.rest as unknown) && !bus.fetch) withPortReads(bus, plan.ports![0], plan.timing);
}

export const routes = optional<Record<Route, (wires: Wires, plan: Plan) => Bus[]>>("part", {
  parallel: openParallel,
  backpack: (wires, plan) => behind(searchedLink(wires, plan), plan),
  i2c: (wires, plan) => [nativeI2cBus(searchedLink(wires, plan), plan.timing)],
  latch(wires, plan) {
    drive([wires.latch], 0);
    return behind(latchLink(wires.spi, wires.latch, plan.timing), plan);
  },
  spi(wires, plan) {
    drive([wires.cs, wires.rs], 1);
    return [spiBus(wires.spi, wires.cs, wires.rs, plan.timing)];
  },
});
