// Controllers with their own I2C bus. None may be read, and a byte meant for one can switch another's booster on.
// So they are told apart by the config, and by the backlight chips beside them.
import { CONTROLLERS } from "../../config/controllers";
import { addressText } from "../../config/hex";
import { partsFor } from "../../config/i2c-parts";
import { findPanel } from "../../config/panels";
import { PRODUCTS } from "../../config/products";
import type { Finding } from "./finding";
import type { I2cSetup, Setup } from "../../config/setup";

/** Where PCF8574A backpacks are as they are sold. */
const USUAL_BACKPACK = 0x3f;

/** Where a controller with its own bus is, unless the config says. */
export function ownAddress({ options }: Setup): number | undefined {
  const panel = findPanel(options);
  return panel.nativeI2c ? partsFor(panel)[0].addresses[0] : undefined;
}

function productsWhere(test: (product: (typeof PRODUCTS)[string]) => boolean): string[] {
  return Object.keys(PRODUCTS).filter((name) => test(PRODUCTS[name]));
}

function quoted(names: string[]): string {
  return names.map((name) => `"${name}"`).join(" or ");
}

function isConfigured(configured: Setup, address: number): boolean {
  const { wiring, options } = configured;
  const panel = findPanel(options);
  if (wiring.bus !== "i2c") return false;
  return panel.nativeI2c ? partsFor(panel)[0].addresses.includes(address) : wiring.address === address;
}

/** `found` is the configured setup, moved to the address that answered. Without a `working` one, nothing is written. */
export function examineController(
  configured: Setup,
  found: Setup,
  answered: number[],
): { findings: Finding[]; working?: Setup } {
  const address = (found.wiring as I2cSetup).address!;
  const possible = CONTROLLERS.filter(({ i2c }) => i2c?.addresses.includes(address)).map(({ name }) => name);
  if (!possible.length || address === USUAL_BACKPACK || isConfigured(configured, address))
    return { findings: [], working: found };

  const at = addressText(address);
  const lit = productsWhere(
    ({ controller, lamps = [] }) =>
      possible.includes(controller) && lamps.some((lamp) => answered.includes(lamp.address)),
  );
  if (lit.length) {
    const { controller, cols, rows } = PRODUCTS[lit[0]];
    const text = `${at} is the ${controller}, going by the backlight chip beside it; for the light, set panel: ${quoted(lit)}`;
    return {
      findings: [{ level: "warning", text }],
      working: { ...found, options: { panel: `${cols}x${rows}`, controller, vdd: found.options.vdd } },
    };
  }
  const products = productsWhere(
    ({ controller, lamps, buses }) => possible.includes(controller) && !lamps && (buses?.includes("i2c") ?? true),
  );
  const text =
    `${at} is left alone, as these chips cannot be told apart safely. Set panel: ${quoted(products)}; ` +
    `or a size and controller: ${quoted(possible)}; or panel: "RW1063-16x2"; or for a backpack, wiring.address: ${at}`;
  return { findings: [{ level: "warning", text }] };
}
