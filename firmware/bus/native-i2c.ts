// A controller's own I2C bus. A control byte says which register the bytes after it go to.
import type { Timing } from "../data/timing";
import type { Bus } from "./bus";
import type { Link } from "./i2c-link";

/** Co: the control byte covers one byte only, and another control byte follows that. */
const CONTINUED = 0x80;
/** A0: data rather than an instruction. */
const DATA = 0x40;
/** An address, a control byte and one more. */
const SHORTEST_WRITE = 3;

const bytesOf = E.toUint8Array;

/** This is the quickest loop. On Espruino it visits nothing that a typed array inherits. */
function sendEach(send: (code: number) => void, codes: Uint8Array): void {
  for (const at in codes) send(codes[at]);
}

export function nativeI2cBus(link: Link, timing: Timing): Bus {
  // A control byte before each character halves the pace. Where the wire outruns even that, each travels alone.
  const spacing = Math.ceil(timing.byteTime / link.wireTime);
  const length = link.longest / spacing;
  const single = E.toString(DATA | CONTINUED);
  const post = link.post;
  const postAlone =
    spacing > SHORTEST_WRITE
      ? (control: number, byte: number) => (post(control, byte), link.wait(timing.byteTime))
      : post;
  // Bound afresh, since on Espruino a function that is bound twice loses its arguments.
  const postData =
    postAlone === post ? link.i2c.writeTo.bind(link.i2c, link.address!, DATA) : (code: number) => postAlone(DATA, code);

  function transfer(instruction: number, data?: string): void {
    if (instruction) postAlone(0, instruction);
    if (!data) return;
    if (spacing > 2 || !length) return sendEach(postData, bytesOf(data));
    for (let at = 0; data[at]; at += length) {
      const run = data.substr(at, length);
      if (spacing < 2 || !run[1]) post(DATA, run);
      // The last control byte has Co low, as the sheets ask.
      else post(single + run.slice(0, -1).split("").join(single), DATA, run.slice(-1));
    }
  }

  return {
    __proto__: link,
    eightBit: true,
    cellCost: link.longest ? 0 : 0.5,
    strobe: (byte: number) => postAlone(0, byte),
    transfer,
  } as unknown as Bus;
}
