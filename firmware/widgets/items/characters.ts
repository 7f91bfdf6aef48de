/** A text's characters, with no display to ask. Accents that combine are left out. */
export function charactersIn(text: string): string[] {
  const bytes = E.toString(text, "").replace(/\xcc[\x80-\xbf]/g, "");
  return bytes.match(/[\xc2-\xf4][\x80-\xbf]*|[\0-\xff]/g) || [];
}
