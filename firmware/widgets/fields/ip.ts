import { refuse } from "../../support/checks";
import { fieldOf } from "./field";
import { numbersIn, partsEditor } from "./parts";
import type { Field } from "../../api/fields";
import type { Kind } from "../../api/menu";
import type { Part } from "./parts";

const OCTETS = ["", ".", ".", "."].map((lead): Part => [lead, 1, 0, 255]);

const ipKind: Kind<string, Field<string>> = {
  check(item, owner) {
    if (!numbersIn(item.value, OCTETS)) refuse(owner + "value", 'an address such as "192.168.1.10"', item.value);
  },
  fit: (value) => numbersIn(value, OCTETS)?.join("."),
  select: (edit) =>
    partsEditor(edit, {
      partsFor: () => OCTETS,
      split: (value) => numbersIn(value, OCTETS) || [0, 0, 0, 0],
      join: (numbers) => numbers.join("."),
    }),
};

export function ip(options: Field<string>): Field<string> {
  return fieldOf(ipKind, options);
}
