module.exports = { panel: "RW1063-16x2", wiring: { bus: "spi", sck: "B13", mosi: "B15", cs: "A7", rs: "A6" } };
