import type { Words } from "../../api/menu";

export const ENGLISH: Words = {
  on: "On",
  off: "Off",
  yes: "Yes",
  no: "No",
  back: "< Back",
  ok: "OK",
  del: "Del",
  esc: "Esc",
  add: "Add",
  unsaved: "Not saved",
};
