// Reports what an RP2040's pins and I2C buses do, in the words of pico-emu. `tell` returns the answer to a read.
const { GPIOPinState } = require("rp2040js");
const { CYCLE_NS } = require("./board");

const FIRST_ANALOG = 26;

/** A byte takes nine clocks at the configured rate, and every address answers. */
function traceI2c(board, bus, tell) {
  const after = (clocks, action) => board.after(clocks * (bus.sclLowPeriod + bus.sclHighPeriod) * CYCLE_NS, action);
  bus.onStart = () => after(1, () => (tell("i2c start"), bus.completeStart()));
  bus.onConnect = (address, reading) =>
    after(9, () => (tell(`i2c ${(address << 1) | reading}`), bus.completeConnect(true)));
  bus.onWriteByte = (byte) => after(9, () => (tell(`i2c ${byte}`), bus.completeWrite(true)));
  bus.onReadByte = () => after(9, () => bus.completeRead(tell("i2c receive") ?? 0xff));
  bus.onStop = () => after(1, () => (tell("i2c stop"), bus.completeStop()));
}

/** `names` has a name for each pin number that is to be reported. Returns the function that sets a pin from outside. */
function traceWires(board, names, tell) {
  const { mcu } = board;
  const pins = mcu.gpio.filter(({ index }) => names[index]);
  const grounded = new Set();

  function sense() {
    const ports = {};
    for (const pin of pins) {
      const [port, number] = [names[pin.index][0], Number(names[pin.index].slice(1))];
      const isFree = ((ports[port] ??= tell(`read ${port}`) ?? -1) >> number) & 1;
      const level = pin.outputEnable ? pin.outputValue : Boolean(isFree) && !grounded.has(pin);
      if (level !== pin.rawInputValue) pin.setInputValue(level);
    }
  }

  for (const pin of pins) {
    const name = names[pin.index];
    const isDriven = (state) => state === GPIOPinState.Low || state === GPIOPinState.High;
    pin.addListener((state, before) => {
      if (isDriven(state)) tell(`pin ${name} ${state}`);
      if (isDriven(state) !== isDriven(before) || state === GPIOPinState.InputPullUp)
        tell(`mode ${name} ${isDriven(state) ? "out" : "in"}`);
    });
  }
  const levels = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(mcu), "gpioValues").get;
  Object.defineProperty(mcu, "gpioValues", { get: () => (sense(), levels.call(mcu)) });
  for (const bus of mcu.i2c) traceI2c(board, bus, tell);

  return (name, level) => {
    const pin = mcu.gpio[names.indexOf(name)];
    if (pin.index >= FIRST_ANALOG) mcu.adc.channelValues[pin.index - FIRST_ANALOG] = Math.round(level * 4095);
    grounded[level ? "delete" : "add"](pin);
    sense();
  };
}

module.exports = { traceWires };
