// The parts of EspruinoTools that we use. Its own `init` loads every plugin into the global scope, and those
// download modules and list ports; its utilities load alone, and touch nothing.
import fs from "node:fs";
import vm from "node:vm";

interface Utils {
  /** Statements, one to a line, that write a string of bytes to Storage. */
  getUploadFileCode(name: string, contents: string): string;
  /** How many more brackets are opened than closed. */
  countBrackets(code: string): number;
}

let utils: Utils | undefined;

export function espruinoTools(): Utils {
  if (!utils) {
    const Espruino = { Core: {} as { Utils: Utils } };
    vm.runInNewContext(fs.readFileSync(require.resolve("espruino/core/utils.js"), "utf8"), { Espruino });
    utils = Espruino.Core.Utils;
  }
  return utils;
}
