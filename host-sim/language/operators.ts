// The operators, where Espruino's conversions are not Node's. Instrumented code calls these.
import { lowBits, textToLong, textToNumber } from "./numbers";
import { elementsOf, toFloat, toInt, toText } from "./values";

export type Operator = (left: unknown, right: unknown) => unknown;

const isMissing = (value: unknown): boolean => value === undefined || value === null;

/** All that two undefined values give is undefined. */
const either = (left: unknown, right: unknown): true | undefined =>
  left !== undefined || right !== undefined || undefined;

export function createOperators(isPin: (value: unknown) => boolean, isArm: boolean): Record<string, Operator> {
  const isNumeric = (value: unknown): boolean =>
    typeof value === "number" || typeof value === "boolean" || (typeof value === "object" && isPin(value));
  const isArithmetic = (value: unknown): boolean => isNumeric(value) || isMissing(value);
  const plain = (value: unknown): unknown =>
    typeof value === "object" && value !== null && typeof value.valueOf === "function" && !isPin(value)
      ? value.valueOf()
      : value;
  const float = (value: unknown): number => (typeof value === "number" ? value : toFloat(plain(value)));
  const int = (value: unknown): number => (typeof value === "number" ? lowBits(value) : toInt(plain(value)));
  // An ARM takes a whole byte as the count, so 1 << 32 is 0.
  const shiftsAllOut = (count: number): boolean => isArm && (count & 0xff) > 31;
  const shift =
    (by: (value: number, count: number) => number): Operator =>
    (left, right) => {
      const [value, count] = [int(left), int(right)];
      return shiftsAllOut(count) ? by(by(value, 31), 1) : by(value, count);
    };

  function comparesAsNumbers(left: unknown, right: unknown): boolean {
    if (typeof left === "string") return isNumeric(right);
    return typeof right === "string" ? isNumeric(left) : isArithmetic(left) && isArithmetic(right);
  }

  /** Beside a 32-bit integer, text that is all digits is cut to 32 bits too. */
  function beside(other: unknown, value: unknown): number {
    const isInteger = typeof other !== "string" && (typeof other !== "number" || other === (other | 0));
    return isInteger && typeof value === "string" && textToLong(value) !== undefined ? toInt(value) : toFloat(value);
  }

  function add(first: unknown, second: unknown): unknown {
    if (typeof first === "number" && typeof second === "number") return first + second;
    const [left, right] = [plain(first), plain(second)];
    if (!either(left, right)) return undefined;
    return isArithmetic(left) && isArithmetic(right) ? toFloat(left) + toFloat(right) : toText(left) + toText(right);
  }

  function equal(first: unknown, second: unknown): boolean {
    if (typeof first === typeof second && typeof first !== "object") return first === second;
    if (isMissing(first) || isMissing(second)) return isMissing(first) && isMissing(second);
    const [left, right] = [plain(first), plain(second)];
    if (comparesAsNumbers(left, right)) return beside(right, left) === beside(left, right);
    const hasIdentity = (value: unknown): boolean => Object(value) === value && !elementsOf(value);
    const byIdentity =
      Array.isArray(left) === Array.isArray(right) && (Array.isArray(left) || [left, right].some(hasIdentity));
    return byIdentity ? left === right : toText(left) === toText(right);
  }

  /** Even this asks for `valueOf`, and takes two typed arrays for the same if their elements are. */
  function same(first: unknown, second: unknown): boolean {
    if (typeof first !== "object" && typeof second !== "object") return first === second;
    const [left, right] = [plain(first), plain(second)];
    const isBytes = (value: unknown): boolean => !Array.isArray(value) && elementsOf(value) !== undefined;
    return left === right || (isBytes(left) && isBytes(right) && toText(left) === toText(right));
  }

  /** Negative, zero or positive; NaN where there is no order. */
  function order(first: unknown, second: unknown): number {
    const [left, right] = [plain(first), plain(second)];
    const [a, b] = comparesAsNumbers(left, right)
      ? [beside(right, left), beside(left, right)]
      : [toText(left), toText(right)];
    return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
  }
  const areNumbers = (left: unknown, right: unknown): boolean => typeof left === "number" && typeof right === "number";

  return {
    "+": add,
    number: (value) => (typeof value === "string" ? textToNumber(value) : float(value)),
    "-": (left, right) => either(left, right) && float(left) - float(right),
    "*": (left, right) => either(left, right) && float(left) * float(right),
    "/": (left, right) => either(left, right) && float(left) / float(right),
    "%": (left, right) => either(left, right) && (float(left) % float(right)) * Number(right !== -Infinity),
    "&": (left, right) => either(left, right) && int(left) & int(right),
    "|": (left, right) => either(left, right) && int(left) | int(right),
    "^": (left, right) => either(left, right) && int(left) ^ int(right),
    "<<": shift((value, count) => value << count),
    ">>": shift((value, count) => value >> count),
    ">>>": shift((value, count) => value >>> count),
    "==": equal,
    "!=": (left, right) => !equal(left, right),
    "===": same,
    "!==": (left, right) => !same(left, right),
    "<": (left, right) => (areNumbers(left, right) ? left! < right! : either(left, right) && order(left, right) < 0),
    "<=": (left, right) => (areNumbers(left, right) ? left! <= right! : either(left, right) && order(left, right) <= 0),
    ">": (left, right) => (areNumbers(left, right) ? left! > right! : either(left, right) && order(left, right) > 0),
    ">=": (left, right) => (areNumbers(left, right) ? left! >= right! : either(left, right) && order(left, right) >= 0),
  };
}
