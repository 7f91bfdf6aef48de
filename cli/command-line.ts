// The commands of `charlcd`, and their flags.
import { Command } from "commander";
import { bench } from "./commands/bench";
import { build } from "./commands/build";
import { doctor } from "./commands/doctor";
import { flash } from "./commands/flash";
import { init } from "./commands/init";
import { panels } from "./commands/panels";
import { repl } from "./commands/repl";
import { replay } from "./commands/replay";
import { sim } from "./commands/sim";
import { wiring } from "./commands/wiring";
import { listExamples } from "./examples";
import {
  duration,
  firmwareVersion,
  numberFrom,
  samplePeriod,
  withDisplayFlags,
  withPortFlags,
  withReportFlags,
} from "./flags";
import { manifest } from "./manifest";

const PROGRAM = "a .ts or .js file; by default the config's, or else a greeting";

export function commands(): Command {
  const root = new Command("charlcd")
    .description("Character displays on Espruino: simulate, flash, talk and diagnose.")
    .version(manifest.version)
    .exitOverride();
  const add = (name: string, description: string, run: (...args: never[]) => number | Promise<number>): Command =>
    root
      .command(name)
      .description(description)
      .action(async (...args) => void (process.exitCode = await run(...(args as never[]))));

  withReportFlags(add("sim", "run a program on the simulator, and draw the display", sim))
    .argument("[program]", PROGRAM)
    .option("--for <time>", "how long its timers run, in virtual time (default: 1s)", duration)
    .option("--keys <list>", 'keys to press, such as "down down select": one every 200 ms, from 1 s on')
    .option("--speed <factor>", "how many times faster than a Pico the board is", numberFrom(0.01, 1e4))
    .option("--setup <file>", "a file whose default export is given the simulation before the program starts")
    .option("--usage", "show Storage, peak RAM and the longest tasks")
    .option("--vcd <file>", "record the pins, for PulseView or GTKWave")
    .option("--web [port]", "serve a live page on loopback, and rerun the program on save", numberFrom(0, 65535));
  withDisplayFlags(add("build", "write what would be flashed, with sizes", build))
    .argument("[program]", PROGRAM)
    .option("--out <folder>", "where to write it", "dist/flash")
    .option("--firmware <version>", "the board's Espruino, such as 2v19, if it is older than 2v21", firmwareVersion);
  withPortFlags(add("flash", "store the modules and a program on a board", flash))
    .argument("[program]", PROGRAM)
    .option("--wait <time>", "how long the program may take to start (default: 30s)", duration)
    .option("--watch", "flash at each save, and show the board's console")
    .option("--remove", "take the modules and the program off, and restore what they displaced");
  withPortFlags(add("repl", "a console with lcd ready; it also takes piped lines", repl))
    .option("--sim", "use the simulator, and draw the display after each line")
    .option("--text", "show each line as text, with tabs between its rows");
  withReportFlags(add("replay", "play a logic-analyser recording into the simulated display", replay))
    .argument("<capture>", "a sigrok .sr, VCD or CSV file")
    .option("--map <pairs>", "the channel of each signal, such as rs=D0,e=D1,d4=D2,d5=D3,d6=D4,d7=D5")
    .option("--rate <rate>", "the sample rate, for a file that does not state it", samplePeriod)
    .option("--backpack <name>", 'one of those that "charlcd panels" lists')
    .option("--address <address>", "the display's I2C address, if the bus has several", numberFrom(8, 0xff));
  withDisplayFlags(add("init", "write a starter project; nothing is overwritten", init))
    .argument("[folder]", "the working folder by default")
    .option(
      "--example <name>",
      `what to start from: ${listExamples()
        .map(({ name }) => name)
        .join(", ")}`,
    )
    .option("--port <port>", "the port to put in the config");
  withPortFlags(add("doctor", "find what is wrong with the wiring", doctor)).option(
    "--ladder [pin]",
    "measure the keys of a keypad shield, on the config's pin or this one",
  );
  withDisplayFlags(add("wiring", "list every wire that the config implies", wiring)).option(
    "--svg <file>",
    "draw them too",
  );
  add("panels", "list the panels", panels);
  withPortFlags(add("bench", "time the driver on the simulator, or with --port on a board", bench))
    .option("--stock <file>", "Espruino's own HD44780.js, to time beside it")
    .option("--json", "print one JSON object and nothing else");
  return root;
}
