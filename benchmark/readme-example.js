/** One update of the README's example, as code. `bar` must be in scope. */
const readmeUpdate = (value) => `lcd.show(["Boiler in Łódź", "Flow " + ${value} + "°C", bar(${value} / 100, 20)]);`;

module.exports = { readmeUpdate };
