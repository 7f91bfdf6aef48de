import { unload } from "../../support/unload";

/** Checking, restoring and editing soon pass, so each way into their module calls this. An editor keeps what it needs. */
export function leaveRam(): void {
  unload("menu-edit");
}
