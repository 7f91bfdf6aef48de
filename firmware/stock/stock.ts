// The surface of Espruino's own HD44780 module, with the same meaning, on this driver's buses.
import { openLink } from "../bus/i2c-link";
import { portBus } from "../bus/port-bus";
import { checkedI2c, claimPins } from "../connect/pins";
import { openParallel } from "../connect/routes";
import { createController } from "../controller/create";
import { initialise } from "../controller/restoring/initialise";
import * as I from "../controller/instructions";
import { synchronise } from "../controller/restoring/restore";
import { slowestTiming } from "../data/timing";
import { BACKPACK_MAPS } from "../plan/backpacks";
import { portsOf } from "../plan/ports";
import { takeOver } from "../screen/connections";
import { wholeNumber } from "../support/checks";
import { warmUpIdly } from "../support/idle";
import type { StockLcd } from "../api";
import type { Bus } from "../bus/bus";
import type { Controller } from "../controller/chip";

type Writer = Pick<Bus, "transfer" | "wait">;

/** What `print` sends at a time, to bound the RAM that it takes. */
const RUN = 80;
const ROW_ADDRESSES = [0, 0x40, 0x14, 0x54];
const isUnicode = E.isUTF8;
const timing = slowestTiming(1);

function stockLcd(bus: Writer, isInstruction: (second: unknown) => unknown): StockLcd {
  const transfer = bus.transfer.bind(bus);

  function instruct(byte: number): void {
    transfer(byte & 0xff);
    if ((byte & 0xff) < I.ENTRY_MODE) bus.wait(timing.clearTime);
  }

  function print(text: string): void {
    for (let at = 0; at < text.length; at += RUN) {
      const run = text.substr(at, RUN);
      // Of a Unicode string, the stock module sends the low byte of each character.
      transfer(
        0,
        isUnicode && isUnicode(run) ? E.toString(run.split("").map((character) => character.charCodeAt(0))) : run,
      );
    }
  }

  return {
    print,
    setCursor: (col, row) => transfer((I.SET_DDRAM_ADDRESS | (ROW_ADDRESSES[row] + col)) & 0xff),
    write: (byte, second) => (isInstruction(second) ? instruct(byte) : transfer(0, E.toString(byte & 0xff))),
    clear: () => instruct(I.CLEAR),
    cursor: (block) => transfer(I.DISPLAY_CONTROL | I.DISPLAY_ON | I.CURSOR_LINE | (block ? I.CURSOR_BLINK : 0)),
    createChar(slot, rows) {
      transfer(I.SET_CGRAM_ADDRESS | ((slot & 7) << 3), E.toString(new Uint8Array(8).map((_, row) => rows[row])));
      transfer(I.SET_DDRAM_ADDRESS);
    },
  };
}

function started(bus: Bus): Controller {
  takeOver(bus);
  return initialise(createController(bus, timing, true));
}

/** After a write has failed, the next first brings the chip into step and switches it on. The text is not kept. */
function resuming(chip: Controller): Writer {
  const bus = chip.bus;
  return {
    wait: bus.wait,
    transfer(instruction, data) {
      if (chip.unsure) {
        synchronise(chip);
        bus.transfer(chip.control);
      }
      if (instruction >> 3 == I.DISPLAY_CONTROL >> 3) chip.control = instruction;
      chip.unsure = 1;
      bus.transfer(instruction, data);
      chip.unsure = 0;
    },
  };
}

export function connect(rs: Pin, e: Pin, d4: Pin, d5: Pin, d6: Pin, d7: Pin): StockLcd {
  const wires = claimPins({ rs, e, data: [d4, d5, d6, d7] }, ["e", "rs", "data"], [], []);
  return stockLcd(started(openParallel(wires, { timing })[0]).bus, Boolean);
}

export function connectI2C(i2c: I2C, address?: number): StockLcd {
  const link = openLink(checkedI2c(i2c), wholeNumber("address", address || 0x27, 8, 0x77), warmUpIdly());
  const bus = portBus(link, link.post, portsOf(BACKPACK_MAPS.common), timing);
  // On I2C the stock module takes even a 0 for an instruction.
  return stockLcd(resuming(started(bus)), (second) => second !== undefined);
}

/** For a display behind the user's own function, which gets the bytes that the stock module gives it. */
export function HD44780(write: StockLcd["write"]): StockLcd {
  const wait = warmUpIdly();
  const bus: Writer = {
    wait,
    transfer(instruction, data) {
      if (instruction) {
        write(instruction, 1);
        wait(timing.byteTime);
      }
      for (let at = 0; data && at < data.length; at++) {
        write(data.charCodeAt(at));
        wait(timing.byteTime);
      }
    },
  };
  [0x33, 0x32, 0x28, 0x0c, 0x06, 0x01].forEach((instruction) => {
    write(instruction, 1);
    wait(2 * timing.clearTime);
  });
  return stockLcd(bus, Boolean);
}
