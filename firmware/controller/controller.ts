import * as I from "./instructions";
import { storeCarefully } from "./operations";
import { recover } from "./restore";
import { instructSlowly } from "./sequences";
import type { Controller } from "./chip";

type Methods = Pick<Controller, "inscribe" | "amend" | "contents" | "change" | "rewind">;

export const controllerMethods: Methods & ThisType<Controller> = {
  // Text is what must be fast, so this is `change` written out for the usual case.
  inscribe(codes, position) {
    if (this.unsure || this.entry != I.FORWARDS) return storeCarefully(this, codes, position);
    this.unsure = true;
    this.bus.transfer(I.SET_DDRAM_ADDRESS + (position < I.LINE_LENGTH ? position : position + this.gap), codes);
    this.record(codes, position);
    this.unsure = false;
  },

  amend(codes, position) {
    let from = 0;
    let end = codes.length;
    const old = this.contents().substr(position, end);
    if (old != codes) {
      while (old[from] == codes[from++]);
      while (old[--end] == codes[end]);
      this.inscribe(codes.substring(--from, end + 1), position + from);
    } else if (this.unsure) {
      recover(this);
    }
  },

  contents() {
    return E.toString(this.ddram);
  },

  change(work) {
    if (this.unsure) recover(this);
    this.unsure = true;
    const result = work(this.bus);
    this.unsure = false;
    return result;
  },

  rewind(blank) {
    this.change((bus) => {
      instructSlowly(this, blank ? I.CLEAR : I.HOME);
      this.shifted = 0;
      if (blank) {
        this.ddram.fill(0x20);
        // Clear also sets the direction to increment.
        bus.transfer(this.entry);
      }
    });
  },
};
