// The globals that need no hardware, put together for one realm.
import { BUILT_INS } from "../../build/espruino-globals";
import { BOARDS } from "../../config/boards";
import { installArrays } from "../language/arrays";
import { installConversions } from "../language/conversions";
import { createDate } from "../language/dates";
import { readJson } from "../language/json-reader";
import { installMath } from "../language/math";
import { installObjects } from "../language/objects";
import { createPromise } from "../language/promises";
import { adopt, install } from "../language/realm";
import { installStrings } from "../language/strings";
import { TimeZone } from "../language/time-zone";
import { parseUrl } from "../language/url";
import { toInt, toText } from "../language/values";
import { seededRandom } from "./clock";
import { utilityGlobals } from "./utilities";
import type { Clock } from "./clock";
import type { Printer } from "./printer";
import type { Ram } from "../cost/ram";
import type { Errors } from "../language/errors";
import type { Events } from "../language/events";
import type { Properties, Realm } from "../language/realm";
import type { Tasks } from "../language/tasks";
import type { BoardName } from "../../config/setup";

const GET_TIME = 37_000;
/** Functions that change nothing that a program can see. */
const INVISIBLE = ["echo", "setBusyIndicator", "setDeepSleep", "setSleepIndicator"];

interface Parts {
  board: BoardName;
  clock: Clock;
  seed: number;
  print(line: string): void;
  realm: Realm;
  tasks: Tasks;
  errors: Errors;
  events: Events;
  printer: Printer;
  ram: Ram;
}

export function standardGlobals(parts: Parts): Properties {
  const { board, clock, realm, tasks, errors, events, printer } = parts;
  const timeZone = new TimeZone();
  let random = seededRandom(parts.seed);
  const now = (): number => (clock.call(GET_TIME), clock.seconds);
  const print = (...values: unknown[]): void => parts.print(printer.line(values));

  installObjects(realm);

  installMath(realm, () => random(), BOARDS[board].builtIns === "pico");
  // Espruino takes neither a replacer nor a reviver.
  install(realm.JSON, {
    stringify: (value: unknown, _replacer?: unknown, space?: unknown) => printer.json(value, space),
    parse: (text: unknown) => readJson(realm, toText(text)),
  });

  const utilities = utilityGlobals(clock, realm);
  Object.assign(utilities.E, {
    getSizeOf: (value: unknown) => parts.ram.sizeOf(value),
    toJS: (value: unknown) => printer.code(value),
    setTimeZone: (hours: number) => timeZone.setHours(hours),
    setDST: (...rules: unknown[]) => timeZone.setRules(rules.map(toInt)),
    stopEventPropagation: () => events.stopPropagation(),
    srand: (seed: number) => void (random = seededRandom(seed)),
    hwRand: () => (random() * 2 ** 32) | 0,
  });

  return {
    ...utilities,
    ...errors.globals,
    ...installArrays(realm),
    ...installStrings(realm),
    ...installConversions(realm),
    Promise: createPromise(realm, tasks, errors),
    Date: createDate(realm, () => (now() + clock.dateAhead) * 1000, timeZone),
    getTime: now,
    setTime: (seconds: number) => {
      clock.dateAhead = 0;
      clock.step(seconds - clock.seconds);
    },
    print,
    console: { log: print, info: print, warn: print, error: print, debug: print, trace: print },
    url: { parse: (address: unknown, withQuery?: boolean) => adopt(realm, parseUrl(address, withQuery)) },
    arguments: undefined,
    getSerial: () => "00000000-00000000-00000000",
    ...Object.fromEntries(
      INVISIBLE.filter((name) => BUILT_INS[board].globals.has(name)).map((name) => [name, () => undefined]),
    ),
  };
}
