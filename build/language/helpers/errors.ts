// Espruino's errors have no `name`, and its TypeError is no Error.

export function relateErrors(): void {
  const kinds: Record<string, { prototype: Error }> = { Error, TypeError, SyntaxError, ReferenceError };
  for (const name in kinds) {
    Object.defineProperty(kinds[name].prototype, "name", { value: name, writable: true });
    if (name !== "Error") Object.setPrototypeOf(kinds[name].prototype, Error.prototype);
  }
}

/** What a class extends in place of one of the built-in errors, whose constructors ignore `this`. */
export function errorBase(kind: ErrorConstructor): unknown {
  function Base(this: Error, message?: unknown, options?: ErrorOptions): void {
    this.message = message === undefined ? "" : String(message);
    if (options) this.cause = options.cause;
    Object.defineProperty(this, "stack", { value: new Error(this.message).stack, writable: true });
  }
  Base.prototype = Object.create(kind.prototype);
  Base.prototype.toString = function (this: Error) {
    return this.message ? this.name + ": " + this.message : this.name;
  };
  return Base;
}

function errorKind(name: string): unknown {
  const kind = errorBase(Error) as ErrorConstructor;
  kind.prototype.name = name;
  return kind;
}

export const global_RangeError = errorKind("RangeError");
