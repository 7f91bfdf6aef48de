// A list opens as a submenu with a line for each entry, and an entry as one with a line for each of its values.
import { refuse, wholeNumber } from "../../support/checks";
import { kindOf, valueText } from "../items/kind-of";
import { questionKind } from "../items/question";
import { checkItem } from "../menu/showing/checks";
import { copyOf, jsonOf } from "../items/json";
import type { ListField } from "../../api/fields";
import type { Edit, Kind, MenuItem } from "../../api/menu";

type List = ListField<unknown>;
type Line = MenuItem<unknown>;
type Values = Record<string, unknown>;
type ListEdit = Edit<unknown[], List>;

const USUAL_ENTRIES = 20;
const MOST_ENTRIES = 99;

function templatesOf(list: List): Record<string, Line> {
  return list.fields || { "": list.item! };
}

/** An item for each of an entry's values. One that the entry lacks, or that `mustFit` and does not, is a new entry's. */
function linesOf(list: List, entry?: unknown, mustFit?: boolean): Line[] {
  const templates = templatesOf(list);
  return Object.keys(templates).map((name) => {
    const line = Object.assign({ title: name }, templates[name]);
    const value = list.fields ? entry && (entry as Values)[name] : entry;
    line.value = (mustFit ? kindOf(line).fit!(value, line) : value) ?? copyOf(line.value);
    return line;
  });
}

/** Whatever else the program keeps in an entry stays there. */
function entryOf(list: List, lines: Line[], old?: unknown): unknown {
  if (!list.fields) return lines[0].value;
  const entry: Values = Object.assign({}, old || {});
  Object.keys(list.fields).forEach((name, at) => (entry[name] = lines[at].value));
  return entry;
}

/** `edit` is the list's, and `opener` that of the line which leads to the entry. */
function openEntry(edit: ListEdit, opener: Edit<unknown>, index: number, entry: unknown): void {
  const lines = linesOf(edit.item, entry);
  const title = "" + (index + 1);

  /** The program may have changed the list meanwhile, so the entry is looked for. */
  function replace(by: unknown[]): void {
    const entries = edit.item.value;
    const at = entries[index] === entry ? index : entries.indexOf(entry);
    entry = by[0];
    if (at >= 0) edit.finish(entries.slice(0, at).concat(by, entries.slice(at + 1)));
  }

  function remove(): void {
    opener.leave();
    replace([]);
  }

  const page = lines.concat({
    title: edit.words.del,
    kind: questionKind(),
    question: edit.words.del + "?",
    onyes: remove,
  });
  lines[0].title ||= title;
  (page as unknown as Values)[""] = { title };
  opener.open(
    () => page,
    () => replace([entryOf(edit.item, lines, entry)]),
  );
}

function listPage(edit: ListEdit): Line[] {
  const list = edit.item;
  const summary = (entry: unknown): unknown =>
    list.summary
      ? list.summary(entry)
      : linesOf(list, entry)
          .map((line) => valueText(line, edit.words))
          .join(" ");
  const page = list.value.map((entry, index): Line => {
    const kind: Kind<unknown> = { select: (opener) => openEntry(edit, opener, index, entry) };
    return { title: "" + (index + 1), value: summary(entry), kind };
  });

  function add(opener: Edit<unknown>): void {
    const entry = entryOf(list, linesOf(list));
    const entries = edit.item.value.concat([entry]);
    openEntry(edit, opener, entries.length - 1, entry);
    edit.finish(entries);
  }

  if (page.length < (list.length ?? USUAL_ENTRIES)) page.push({ title: edit.words.add, kind: { select: add } });
  return page;
}

const listKind: Kind<unknown[], List> = {
  text: (entries) => entries.length + " →",
  check(list, owner) {
    if (!list.item == !list.fields) refuse(owner + "item or fields", "given", list.item && "both");
    if (!(list.value instanceof Array)) refuse(owner + "value", "an array", list.value);
    wholeNumber(owner + "length", list.length ?? USUAL_ENTRIES, 1, MOST_ENTRIES);
    Object.keys(templatesOf(list)).forEach((name) => {
      const template = templatesOf(list)[name];
      if (!template || !kindOf(template).fit) refuse(owner + (name || "item"), "an item that is edited", template);
      checkItem(owner + (name || "item") + ".", template, kindOf(template));
    });
  },
  fit(entries, list) {
    if (!(entries instanceof Array)) return;
    const fits = (entry: unknown): boolean =>
      list.fields ? !!entry && typeof entry == "object" : kindOf(list.item!).fit!(entry, list.item!) !== undefined;
    return entries.filter(fits).map((entry) => entryOf(list, linesOf(list, entry, true), entry));
  },
  select(edit) {
    let page: Line[];
    let shown: string;
    edit.open(() => {
      if (shown != (shown = jsonOf(edit.item.value))) page = listPage(edit);
      return page;
    });
  },
};

export function list<Entry>(options: ListField<Entry>): ListField<Entry> {
  return Object.assign({ kind: listKind }, options);
}
