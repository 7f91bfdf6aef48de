// The styles in which a board writes values.
import { CONSOLE, PRINTED, write } from "../language/json-writer";
import { toText } from "../language/values";
import type { Style } from "../language/json-writer";
import type { Realm } from "../language/realm";

const WIDEST_INDENT = 10;
/** The depth is kept in the top two bits of an enum, which is 16 bits wide there. */
const ARM_INDENT_LEVELS = 4;

export class Printer {
  private readonly view: Style;

  constructor(
    realm: Realm,
    private readonly isPin: (value: unknown) => boolean,
    isArm: boolean,
  ) {
    const nameOf = (constructor: unknown): string | undefined =>
      Object.getOwnPropertyNames(realm).find(
        (name) => Object.getOwnPropertyDescriptor(realm, name)?.value === constructor,
      );
    this.view = { ...PRINTED, isPin, nameOf, indentLevels: isArm ? ARM_INDENT_LEVELS : undefined };
  }

  /** What `print` and `console.log` show. */
  line(values: unknown[]): string {
    return values.map((value) => (typeof value === "string" ? value : write(value, this.view))).join(" ");
  }

  /** What the console shows after "=". */
  result(value: unknown): string {
    return write(value, { ...this.view, ...CONSOLE });
  }

  json(value: unknown, space?: unknown): string {
    const indent = (typeof space === "number" ? " ".repeat(Math.max(space, 0)) : toText(space ?? "")).slice(
      0,
      WIDEST_INDENT,
    );
    return write(value, { ...this.view, purpose: "json", breaks: indent ? "all" : "none", indent });
  }

  /** What E.toJS gives. */
  code(value: unknown): string {
    return write(value, { purpose: "code", breaks: "none", bareKeys: true, isPin: this.isPin });
  }
}
