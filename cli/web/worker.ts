// The thread that the simulation runs in.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { Runner } from "./runner";
import type { Project } from "./load";
import type { Order } from "./runner";

/** `state` is a PageState as JSON. `taken` counts the orders that have been taken. */
export type Report = { taken: number } & ({ files: string[] } | { state: string });

const port = parentPort!;
const report = (message: Report): void => port.postMessage(message);
let taken = 0;

void new Runner(workerData as Project, {
  take() {
    const order = receiveMessageOnPort(port)?.message as Order | undefined;
    if (order) taken++;
    return order;
  },
  watch: (files) => report({ files, taken }),
  show: (state) => report({ state: JSON.stringify(state), taken }),
}).run();
