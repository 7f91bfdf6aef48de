// Everything that comes from the program is set as text, never as markup.

export const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Text that has not changed is left alone, and so stays selected. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export const clockFace = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;

/** Hides the element while there is nothing to say. */
export function setNotice(target: HTMLElement, text?: string): void {
  setText(target, text ?? "");
  target.hidden = !text;
}

/** Where each log was last scrolled to. Its end can move on without it, when its lines wrap anew. */
const followedTo = new WeakMap<HTMLElement, number>();

/** A log follows its new lines, unless it has been scrolled back. */
export function setLog(target: HTMLElement, text: string): void {
  const end = Math.min(followedTo.get(target) ?? 0, target.scrollHeight - target.clientHeight);
  const follows = target.scrollTop >= end - 4;
  setText(target, text);
  if (follows) target.scrollTop = target.scrollHeight;
  followedTo.set(target, follows ? target.scrollTop : Infinity);
}

/** Returns a function that shows a list. An item keeps its element, and so the focus and any finger that is on it. */
export function listView<Item>(
  parent: HTMLElement,
  keyOf: (item: Item) => string,
  make: (item: Item) => [HTMLElement, update: (item: Item) => void],
): (items: Item[]) => void {
  const views = new Map<string, ReturnType<typeof make>>();
  return (items) => {
    const keys = items.map(keyOf);
    for (const [key, [view]] of views) if (!keys.includes(key) && views.delete(key)) view.remove();
    items.forEach((item, index) => {
      if (!views.has(keys[index])) views.set(keys[index], make(item));
      const [view, update] = views.get(keys[index])!;
      if (parent.children[index] !== view) parent.insertBefore(view, parent.children[index] ?? null);
      update(item);
    });
  };
}
