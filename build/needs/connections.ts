// The parts for a program that connects by itself.
import { planI2c, planParallel, planSpi } from "../../firmware/plan/buses";
import { partsOf } from "../../firmware/plan/parts";
import { withImplied } from "./implied";
import { usesOf } from "./uses";
import type { Pins } from "../../firmware/plan/parts";
import type { ExportUse } from "./uses";
import type { Plan } from "../../firmware/data/plan";
import type { NodeOf, Source } from "../language/source";
import type { AnyNode } from "acorn";

type Given = Pins & { panel?: string };

interface Connection {
  /** From the arguments, the pins and the options. */
  split(given: Given[]): [Given, Given];
  plan(pins: never, options: never): Plan;
  /** What it may need, if its arguments are known only at run time. */
  usual: string[];
}

/** All parts together would not fit a Pico. */
const USUAL = ["A00", "A02", "western", "cyrillic", "backlight", "contrast", "two-parts", "heal"];

const CONNECTIONS: Record<string, Connection> = {
  connect: { split: ([pins, options]) => [pins, options], plan: planParallel, usual: ["parallel", "8-bit", "rw"] },
  connectI2C: {
    split: ([, options = {}]) => [options, options],
    plan: (_, options) => planI2c(options),
    usual: ["backpack", "i2c", "rw", "backpack-reads"],
  },
  connectSPI: { split: ([, pins, options]) => [pins, options], plan: planSpi, usual: ["spi", "latch"] },
};

const PIN_KEYS = ["rs", "e", "e2", "rw", "cs", "latch", "backlight", "contrast"];

/** The value of a literal, in which any pin may be an expression. Throws at whatever else is not known yet. */
function valueOf(source: Source, written: AnyNode, isPin?: boolean): unknown {
  const node = source.valueOf(written);
  if (node.type === "Literal") return node.value;
  if (isPin) return "pin";
  // An object that is used elsewhere too may be changed there.
  if (node !== written && usesOf(source, node).length > 1) throw new Error("not known");
  if (node.type === "ArrayExpression") return node.elements.map((each) => valueOf(source, each!, true));
  if (node.type !== "ObjectExpression") throw new Error("not known");
  return Object.fromEntries(
    (node.properties as NodeOf<"Property">[]).map(({ key, value }) => {
      const name = source.keyName(key)!;
      return [name, valueOf(source, value, PIN_KEYS.includes(name))];
    }),
  );
}

/** Nothing, if the call's arguments are not known, or are wrong: then the board will say what is wrong. */
function exactParts(source: Source, name: string, call?: NodeOf<"CallExpression">): string[] | undefined {
  const { split, plan } = CONNECTIONS[name];
  try {
    const given = call!.arguments.map((each, index) => valueOf(source, each, !index && name !== "connect"));
    const [pins, options = {}] = split(given as Given[]);
    return [...partsOf(plan(pins as never, options as never), pins), ...withImplied(options.panel ?? "")];
  } catch {
    return undefined;
  }
}

/** `configured` are the parts of the config's display, which options that come at run time may well ask for. */
export function connectionParts(source: Source, uses: ExportUse[], configured: string[]): string[] {
  const spelledOut = source.all("Literal").flatMap(({ value }) => (typeof value === "string" ? value : []));
  return uses.flatMap(({ name, member }) => {
    if (!Object.hasOwn(CONNECTIONS, name)) return [];
    const calls = member ? usesOf(source, member).map((use) => source.callOf(use)) : [undefined];
    const possible = [...USUAL, ...CONNECTIONS[name].usual, ...configured, ...spelledOut.flatMap(withImplied)];
    return ["reconnect", ...calls.flatMap((call) => exactParts(source, name, call) ?? possible)];
  });
}
