// The parts of EspruinoTools that we use. Its own `init` loads every plugin into the global scope, and those
// download modules and list ports; its utilities load alone, and touch nothing.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { THIRD_PARTY_FOLDER } from "../../build/paths";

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
    vm.runInNewContext(fs.readFileSync(path.join(THIRD_PARTY_FOLDER, "espruino-tools/utils.js"), "utf8"), { Espruino });
    utils = Espruino.Core.Utils;
  }
  return utils;
}
