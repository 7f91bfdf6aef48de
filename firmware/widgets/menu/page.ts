import type { MenuOptions } from "../../api/menu";
import type { Entries, Page } from "./types";

export const BACK = "< Back";

/** A page within another is named after its `label`, and ends with a way out unless it has its own. */
export function openPage(entries: Entries, outer?: Page, label?: string): Page {
  const settings = (entries[""] || {}) as MenuOptions;
  const labels = Object.keys(entries).filter((each) => each && !(settings.back && each == BACK));
  if (settings.back) labels.unshift(BACK);
  if (outer && !labels.includes(BACK)) labels.push(BACK);
  if (!labels[settings.selected!]) settings.selected = 0;
  return {
    entries,
    labels,
    settings,
    heading: label,
    trail: outer ? outer.trail + label + "/" : "",
    outer,
    topLine: 0,
    fitted: [],
  };
}

/** The program may have changed something, so every line is to be laid out afresh. */
export function forgetLines(page: Page): void {
  page.fitted = [];
  page.fittedTitle = undefined;
}
