// Seeded programs of random expressions. Each prints a line for each expression, with its numbers bit for bit.
const fc = require("fast-check");
const { OPERATIONS, VALUES } = require("./operations");

const HOLE = /#([A-Z])/g;

/** `v` hides a value from the minifier. A stop of the simulator cannot be caught, so it still ends the program. */
const OPENING = `function v(value) { return arguments[0]; }
function exact(value) {
  if (Array.isArray(value)) return "[" + value.map(exact).join() + "]";
  if (typeof value !== "number") return typeof value === "string" ? "'" + encodeURIComponent(value) + "'" : "" + value;
  return value === (value | 0) || value !== value ? "" + value : "~" + new Int32Array(new Float64Array([value]).buffer).join(":");
}
function show(compute) { try { say(exact(compute())); } catch (error) { say("throws"); } }
`;

function expression(kind, depth) {
  const value = fc.constantFrom(...VALUES[kind]).map((text) => `v(${text})`);
  return depth === 0 || !OPERATIONS[kind] ? value : fc.oneof(value, operation(OPERATIONS[kind], depth));
}

function operation(templates, depth) {
  return fc.constantFrom(...templates).chain((template) => {
    const holes = [...template.matchAll(HOLE)].map(([, kind]) => expression(kind, depth - 1));
    return fc.tuple(...holes).map((parts) => `(${template.replace(HOLE, () => parts.shift())})`);
  });
}

/** `templates` are those of the outermost operation. */
const expressions = ({ seed, count, depth, templates = Object.values(OPERATIONS).flat() }) =>
  fc.sample(operation(templates, depth), { seed, numRuns: count, unbiased: true });

const programOf = (list) => OPENING + list.map((one) => `show(function () { return ${one}; });\n`).join("");

const FIRST_LINE = OPENING.split("\n").length;

module.exports = { FIRST_LINE, expressions, programOf };
