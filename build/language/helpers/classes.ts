// What classes need beyond plain prototypes.
type Members = Record<string, unknown>;
type Class = { prototype: Members; apply(self: unknown, values: unknown[]): unknown } & Members;
type Accessor = PropertyDescriptor & { key: string };

export function inherit(child: Class, base: Class): void {
  child.prototype = Object.create(base.prototype);
  Object.defineProperty(child.prototype, "constructor", { value: child, writable: true });
}

/** Espruino looks for nothing in a function's prototype, so the child gets a stand-in for each static member. */
export function inheritWithStatics(child: Class, base: Class): void {
  inherit(child, base);
  Object.keys(base).forEach((key) => {
    if (key === "prototype" || key === "name") return;
    const member = Object.getOwnPropertyDescriptor(base, key)!;
    if (typeof member.value === "function") return void (child[key] = member.value);
    let own: unknown[] | undefined;
    Object.defineProperty(child, key, {
      get: member.get ? member.get : () => (own ? own[0] : base[key]),
      set: member.get ? member.set : (value) => (own = [value]),
      enumerable: true,
      configurable: true,
    });
  });
}

function defineAccessor(owner: object, key: string, accessor: PropertyDescriptor): void {
  accessor.enumerable = accessor.configurable = true;
  delete (owner as Members)[key];
  Object.defineProperty(owner, key, accessor);
}

export function defineClassAccessors(owner: Class, accessors?: Accessor[], statics?: Accessor[]): Class {
  if (accessors) accessors.forEach((accessor) => defineAccessor(owner.prototype, accessor.key, accessor));
  if (statics) statics.forEach((accessor) => defineAccessor(owner, accessor.key, accessor));
  return owner;
}

export function defineAccessors(owner: object, accessors: Record<string, PropertyDescriptor>): object {
  for (const key in accessors) defineAccessor(owner, key, accessors[key]);
  return owner;
}

let privateCount = 0;

/** Espruino leaves a key that starts with this byte out of `Object.keys` and JSON. */
export function privateKey(): string {
  return "\xff#" + privateCount++;
}

/** Stands for `super` before a property that is read or set, which may be an accessor. */
export function inherited(prototype: Members, key: string, self: Members): object {
  let member: PropertyDescriptor | undefined;
  for (let owner = prototype; !member && owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    member = Object.getOwnPropertyDescriptor(owner, key);
  return {
    get value() {
      return member && member.get ? member.get.call(self) : prototype[key];
    },
    set value(value) {
      if (member && member.set) member.set.call(self, value);
      else self[key] = value;
    },
  };
}

/** `new`, with its arguments in an array. Espruino's own classes return their instance when they are called. */
export function construct(kind: Class, values: unknown[]): unknown {
  if ((kind as unknown) === Date) {
    const parts = values.map((_, at) => "values[" + at + "]");
    return new Function("values", "return new Date(" + parts + ")")(values);
  }
  const self = Object.create(kind.prototype);
  const result = kind.apply(self, values);
  return result && typeof result === "object" ? result : self;
}

export function named(kind: object, name: string): object {
  Object.defineProperty(kind, "name", { value: name, configurable: true });
  return kind;
}
