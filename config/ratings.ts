// Where a setup asks more of a part than its datasheet allows.
import { eightBitHint, partsFor } from "./i2c-parts";
import { findPanel } from "./panels";
import type { Setup } from "./setup";

function i2cWarnings({ options, wiring }: Setup): string[] {
  if (wiring.bus !== "i2c") return [];
  const { address, bitrate = 0 } = wiring;
  const parts = partsFor(findPanel(options), wiring.backpack);
  const { name, maxBitrate = Infinity } = parts.find(({ addresses }) => addresses.includes(address!)) ?? parts[0];
  const hint = eightBitHint(address);
  return [
    ...(bitrate > maxBitrate
      ? [`wiring.bitrate: the ${name} is rated for ${maxBitrate / 1e3} kHz, and may lose bytes at ${bitrate / 1e3} kHz`]
      : []),
    ...(hint ? [`wiring.address: ${hint}`] : []),
  ];
}

function supplyWarnings({ options }: Setup): string[] {
  const { name, leastVdd = 0 } = findPanel(options);
  const { vdd = 5 } = options;
  return vdd < leastVdd ? [`vdd: the ${name} is rated for ${leastVdd} V or more, not ${vdd} V`] : [];
}

export function ratingWarnings(setup: Setup): string[] {
  return [...i2cWarnings(setup), ...supplyWarnings(setup)];
}
