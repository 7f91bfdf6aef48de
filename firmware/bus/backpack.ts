// A PCF8574 port expander in front of the 4-bit bus: each I2C byte is one state of its eight pins.
import { backpackAddresses, backpacks } from "../data/backpacks";
import { reject, wholeNumber } from "../support/checks";
import { linkedBus, openLink } from "./i2c-link";
import type { BackpackMap, BackpackName, I2cOptions } from "../api";
import type { Bus, Timing } from "./bus";

function chooseMap(choice: I2cOptions["backpack"]): BackpackMap {
  const named = backpacks();
  const map = typeof choice == "object" ? choice : named[(choice == null ? "common" : choice) as BackpackName];
  if (!map || !map.data || map.data.length != 4)
    reject("backpack", Object.keys(named).join(", ") + " or a pin map", choice);
  return map;
}

/** With `unchecked`, the address is taken on trust. */
export function openBackpack(i2c: I2C, options: I2cOptions, timing: Timing, unchecked?: boolean): Bus {
  const map = chooseMap(options.backpack);
  let taken = 0;
  const mask = (port: unknown): number => {
    const bit = 1 << wholeNumber("a backpack port", port, 0, 7);
    if (taken & bit) reject("a backpack port", "used once", port);
    taken |= bit;
    return bit;
  };
  const rsBit = mask(map.rs);
  const enableBit = mask(map.e);
  const lampBit = map.backlight == null ? 0 : mask(map.backlight);
  if (map.rw != null) mask(map.rw);
  let halves = [0];
  map.data.map(mask).forEach((bit) => (halves = halves.concat(halves.map((half) => half | bit))));

  const link = openLink(i2c, options.address == null ? backpackAddresses() : [options.address], !unchecked);
  // Half a byte takes two states, E high and E low. On a fast bus the second is repeated until the chip is free.
  const states = Math.max(2, Math.ceil(timing.byteTime / link.wireTime));
  const Words = [Uint16Array, Uint24Array, Uint32Array][states - 2] || Uint16Array;
  let resting = 0;
  let tables: Bytes[];

  function setLamp(on: boolean): void {
    resting = on == !map.activeLow ? lampBit : 0;
    tables = [0, rsBit].map((rs) => new Words(halves.map((half) => ((half | rs | resting) * 0x1010101) | enableBit)));
  }

  /** The leading state lets RS settle before E rises. */
  function frame(rs: number, bytes: string, halfCount?: number): void {
    const words = new Words(halfCount || bytes.length * 2);
    E.mapInPlace(E.toArrayBuffer(bytes), words, tables[rs], 4);
    link.post(resting | (rs * rsBit), words.buffer);
  }

  const bus = linkedBus(link, states > 4 ? timing.byteTime : 0, frame);
  bus.strobe = (byte) => frame(0, E.toString(byte), 1);
  // After power-up every port is high: E must fall before RW does.
  bus.release = () => link.post((0xff ^ enableBit ^ lampBit) | resting, resting);
  bus.light = (on) => {
    setLamp(on);
    link.post(resting);
  };
  setLamp(true);
  return bus;
}
