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

/** Hides the element while there is nothing to say. */
export function setNotice(target: HTMLElement, text?: string): void {
  setText(target, text ?? "");
  target.hidden = !text;
}

/** A log that was at its end follows the new lines; one that was scrolled back stays. */
export function setLog(target: HTMLElement, text: string): void {
  const atEnd = target.scrollTop + target.clientHeight >= target.scrollHeight - 4;
  setText(target, text);
  if (atEnd) target.scrollTop = target.scrollHeight;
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
