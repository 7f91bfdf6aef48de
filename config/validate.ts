// From whatever a config file exported to a Setup, or to an error that names the key.
import { checkBackpackFits, withLatch } from "./backpack-checks";
import { boardCalled } from "./board-names";
import { checkPins, withChipPins } from "./board-pins";
import { BOARDS } from "./boards";
import { BUSES, addressIn } from "./buses";
import { flag, numberIn, objectOf, oneOf, satisfying, text } from "./checks";
import { CONTROLLERS } from "./controllers";
import { InputError } from "./errors";
import { partsFor } from "./i2c-parts";
import { checkInput } from "./input";
import { LIGHT_CHIP_CHECKS, LIGHT_PIN_CHECKS, checkLights, checkShieldLight } from "./lights";
import { controllerCount, findPanel } from "./panels";
import { checkVariantWiring, impliedBy } from "./variant-panels";
import type { Panel } from "./panels";
import type { Config, I2cSetup, Setup, SpiSetup, Wiring } from "./setup";
import type { LightChipOptions } from "../firmware/api";

const BUS_NAMES = Object.keys(BUSES) as Wiring["bus"][];
const bus = oneOf(...[...BUS_NAMES].reverse());

const checkTopLevel = objectOf({
  board: (key, value) => oneOf(...Object.keys(BOARDS))(key, (typeof value === "string" && boardCalled(value)) || value),
  port: text,
  program: text,
  setup: text,
  panel: text,
  controller: oneOf(...CONTROLLERS.map(({ name }) => name)),
  cols: numberIn(1, 40, "whole"),
  rows: numberIn(1, 4, "whole"),
  rom: oneOf("A00", "A02", "western", "cyrillic", "kana"),
  vdd: numberIn(2.7, 5.5),
  slow: numberIn(1, 100),
  ...LIGHT_CHIP_CHECKS,
  input: checkInput,
  lean: flag,
  include: satisfying("a list of texts", (value) => Array.isArray(value) && value.every((each) => each === `${each}`)),
  heal: numberIn(0, 864e5, "whole"),
  wiring: satisfying("an object", (value) => typeof value === "object" && value !== null),
});

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

function impliedBus(given: object, { nativeI2c, usualBus }: Panel): Wiring["bus"] {
  const meant = BUS_NAMES.find((name) => BUSES[name].isMeant({ ...given }));
  return meant ?? usualBus ?? (nativeI2c ? "i2c" : "parallel");
}

export function resolveSetup(config: unknown): Setup {
  checkTopLevel("", config);
  const {
    board: called = "pico",
    port,
    program,
    setup: setupFile,
    input,
    lean,
    include,
    wiring: given = {},
    ...rest
  } = withoutUndefined(config as Config);
  const board = boardCalled(called)!;
  const unnamed = rest.cols && rest.rows ? `${rest.cols}x${rest.rows}` : rest.controller ? "16x2" : "20x4";
  const options = { panel: unnamed, ...impliedBy(rest.panel), ...rest };
  const panel = findPanel(options);
  const kind = given.bus ?? impliedBus(given, panel);
  bus("wiring.bus", kind);
  objectOf({ bus, ...BUSES[kind].keys, ...LIGHT_PIN_CHECKS })("wiring", given);

  const dual = controllerCount(panel) > 1;
  const latched = kind === "spi" && ["latch", "backpack"].some((key) => key in withoutUndefined(given));
  const behindBackpack = latched || (kind === "i2c" && !panel.nativeI2c);
  if (dual && kind !== "parallel" && !behindBackpack)
    throw new InputError(
      `wiring.bus: a ${panel.cols}x${panel.rows} panel has two enables, and needs the parallel bus or a backpack`,
    );
  if (kind === "i2c" && !behindBackpack && (given as I2cSetup).rw)
    throw new InputError(`wiring.rw: panel ${panel.name} cannot be read over I2C`);
  if (!dual && (given as { e2?: string }).e2)
    throw new InputError(`wiring.e2: panel ${panel.name} has no second enable`);
  // The chip is a part of the display, and on its bus, so it may be named in either place.
  const { backlightChip, backlightAddress, ...wired } = given as LightChipOptions;
  Object.assign(options, withoutUndefined({ backlightChip, backlightAddress }));
  const wiring = withoutUndefined({
    ...(latched ? withLatch(BOARDS[board].defaults.spi, given as SpiSetup) : BOARDS[board].defaults[kind]),
    ...(dual ? {} : { e2: undefined }),
    ...withoutUndefined(wired),
  }) as Wiring;
  if (behindBackpack) checkBackpackFits(wiring as I2cSetup | SpiSetup, dual);
  checkVariantWiring(panel, wiring);
  if (wiring.bus === "i2c" && panel.nativeI2c && wiring.address !== undefined) {
    const [{ addresses }] = partsFor(panel);
    addressIn(Math.min(...addresses), Math.max(...addresses))("wiring.address", wiring.address);
  }
  const setup = withChipPins({
    board,
    port,
    program,
    ...(setupFile && { setupFile }),
    ...withoutUndefined({ input, lean, include }),
    options,
    wiring,
  });
  checkPins(setup);
  checkLights(panel, options, wiring);
  if (input?.ladder) checkShieldLight(wiring);
  return setup;
}
