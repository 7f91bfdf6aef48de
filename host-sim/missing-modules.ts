// The simulated board has every module in its Storage. A real one has only those that `flash` found a need for.
import { readModuleGraph } from "../build/built-modules";
import { neededModules } from "../build/needed-modules";
import { Stop } from "./language/stop";
import type { Simulation } from "./simulation";
import type { Program } from "../build/program";

/** Stops a program that connects by itself, when it comes to load a part that would not be on its board. */
export function refuseMissingModules({ board, setup }: Simulation, { requires, code }: Program): void {
  if (!requires.includes("CharLCD")) return;
  const graph = readModuleGraph();
  // A test may require any public module itself.
  const offered = Object.keys(graph).filter((name) => graph[name].public);
  const stored = neededModules(setup, [...requires, ...offered], code);
  board.onModuleLoaded.push((name) => {
    if (!Object.hasOwn(graph, name) || stored.has(name)) return;
    throw new Stop(
      `this needs the module ${name}, which "charlcd flash" would not store. It stores a part that the config selects ` +
        'or that the program spells out, so write the name whole, as in { panel: "AQM1602" }, or put it in the config',
    );
  });
}
