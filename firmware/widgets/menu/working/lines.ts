// Which lines a page has.
import { ENGLISH } from "../../layers/words";
import { optionsOf } from "../../items/menus";
import type { Words } from "../../../api/menu";
import type { Entries, Item, Page } from "../types";

export function titleOf(entries: Entries, label: string): string {
  return (entries[label] && (entries[label] as Item).title) || label;
}

export function isHidden(item: Item | undefined): boolean {
  return !!item && !!item.hidden && item.hidden();
}

/** The selection stays on its line, if that still shows. */
export function listLines(page: Page, words: Words): void {
  const entries = page.entries;
  const settings = page.settings;
  const selected = page.labels[settings.selected!];
  let labels = Object.keys(entries).filter(Boolean);
  const titles = entries instanceof Array ? labels.map((label) => titleOf(entries, label)) : labels;
  const leadsBack = (at: number): boolean =>
    typeof entries[labels[at]] == "function" && labels[at].startsWith(ENGLISH.back.substr(0, 2));
  page.wayBack = labels[Math.max(titles.indexOf(words.back), titles.indexOf(ENGLISH.back))];
  const needsWayBack = (page.outer || page.isChild) && !page.wayBack && !leadsBack(0) && !leadsBack(labels.length - 1);
  page.hides = labels.some((label) => entries[label] && (entries[label] as Item).hidden);
  if (page.hides) labels = labels.filter((label) => !isHidden(entries[label] as Item));
  if (settings.back) labels = [""].concat(labels.filter((label) => label != page.wayBack));
  else if (needsWayBack) labels.push("");
  page.labels = labels;
  if (labels.includes(selected)) settings.selected = labels.indexOf(selected);
  else if (labels[settings.selected!] == null) settings.selected = selected && labels.length ? labels.length - 1 : 0;
}

export function openPage(entries: Entries, words: Words, outer?: Page): Page {
  const page: Page = { entries, settings: optionsOf(entries), labels: [], outer, topLine: 0, measured: [] };
  listLines(page, words);
  return page;
}

/** Follows lines that come and go. */
export function refreshPage(page: Page, words: Words): void {
  const entries = page.make ? (page.make() as Entries) : page.entries;
  if (entries != page.entries) {
    page.entries = entries;
    page.labels = [];
    page.settings.selected = Math.min(page.settings.selected!, Object.keys(entries).length);
  } else if (!page.hides) return;
  listLines(page, words);
}
