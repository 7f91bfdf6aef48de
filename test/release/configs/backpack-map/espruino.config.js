module.exports = {
  board: "generic",
  wiring: {
    scl: "D5",
    sda: "D4",
    address: 0x3f,
    bitrate: 400000,
    software: true,
    backpack: { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
  },
};
