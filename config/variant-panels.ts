// The panel that a product's name describes, or a size with a controller; and what such a panel refuses.
import { CONTROLLERS, sizesText } from "./controllers";
import { InputError, nearest } from "./errors";
import { PRODUCTS } from "./products";
import type { ControllerVariant } from "./controllers";
import type { BusTiming, Panel } from "./panel";
import type { Product } from "./products";
import type { Wiring } from "./wiring";
import type { Options } from "../firmware/api";

const BUS_TITLES = { parallel: "parallel, backpack", i2c: "I2C", spi: "SPI" };

function productCalled(name = ""): Product | undefined {
  return Object.hasOwn(PRODUCTS, name) ? PRODUCTS[name] : undefined;
}

/** The options that a product's name stands for, unless the config has them. */
export function impliedBy(name?: string): Options {
  const vdd = productCalled(name)?.vdd;
  return vdd ? { vdd } : {};
}

function productFor({ panel: name = "16x2", controller }: Options): Product {
  const product = productCalled(name);
  if (product && (controller ?? product.controller) !== product.controller)
    throw new InputError(`controller: panel ${name} has the ${product.controller}, not the ${controller}`);
  if (product) return product;
  const size = /^(\d+)x(\d)$/.exec(name);
  if (!size) throw new InputError(`panel: with a controller it must be a size such as "16x2", not "${name}"`);
  return { controller: controller!, cols: Number(size[1]), rows: Number(size[2]) };
}

function variantCalled(name: string): ControllerVariant {
  const found = CONTROLLERS.find((variant) => variant.name === name);
  if (found) return found;
  const names = CONTROLLERS.map((variant) => variant.name);
  throw new InputError(`unknown controller "${name}"; ${nearest(name, names)}`);
}

/** No sheet is at hand for these chips' parallel buses, so `timing` is the slowest of the others. */
export function variantPanel(options: Options, timing: BusTiming): Panel {
  const product = productFor(options);
  const chip = variantCalled(product.controller);
  const variant = { ...chip, buses: product.buses ?? chip.buses };
  const { name, sizes, roms, buses } = variant;
  const { cols = product.cols, rows = product.rows, vdd = product.vdd ?? 5, rom } = options;
  if (!(cols >= 1 && cols <= sizes[rows]))
    throw new InputError(`no ${name} panel is ${cols}x${rows}: it drives up to ${sizesText(sizes)}`);
  if (rom && roms && !roms.includes(rom))
    throw new InputError(`rom: the ${name} has no ROM "${rom}"; use ${roms.join(" or ")}, or leave it out`);
  const [instruction, data, clear] = variant.times.map((microseconds) => microseconds * 1e3);
  return {
    name: options.panel ?? "16x2",
    cols,
    rows,
    split: false,
    controller: name,
    buses: buses.map((bus) => BUS_TITLES[bus]).join(", "),
    nativeI2c: buses.includes("i2c"),
    usualBus: buses[0] === "spi" ? "spi" : undefined,
    timing,
    times: { instruction, data, clear },
    colours: product.colours ?? variant.colours,
    rom: roms?.[0],
    variant,
    vdd,
    lamps: product.lamps,
    mono: product.mono,
  };
}

export function checkVariantWiring({ variant, name, nativeI2c, buses }: Panel, wiring: Wiring): void {
  if (!variant) return;
  const subject = productCalled(name) ? `panel ${name}` : `the ${variant.name}`;
  const backpack = "backpack" in wiring || "latch" in wiring;
  if (backpack && wiring.bus === "i2c" && nativeI2c)
    throw new InputError(`wiring.backpack: ${subject} is on I2C by itself, with no backpack`);
  // A backpack has the chip's parallel bus behind it. It is taken for granted where the chip has no I2C at all.
  const reached = backpack || (wiring.bus === "i2c" && !variant.i2c) ? "parallel" : wiring.bus;
  if (!variant.buses.includes(reached))
    throw new InputError(`wiring.bus: ${subject} cannot be wired by ${wiring.bus}; it has ${buses}`);
}
