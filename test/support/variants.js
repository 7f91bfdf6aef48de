/** Options for each controller that is no plain HD44780, on each of its buses. Each has its own size. */
const VARIANTS = {
  "AiP31068 at 100 kHz": { panel: "grove-mono" },
  "AiP31068 at 400 kHz": { controller: "AiP31068", panel: "20x4", wiring: { bitrate: 400000 } },
  "ST7032 at 3.3 V, 100 kHz": { panel: "AQM1602" },
  "ST7032 at 5 V, 400 kHz": { controller: "ST7032", panel: "16x2", vdd: 5, wiring: { bitrate: 400000 } },
  "ST7032 on SPI": { controller: "ST7032", panel: "16x2", vdd: 3.3, wiring: { bus: "spi", software: true } },
  "ST7036 at 100 kHz": { panel: "NHD-C0220BiZ" },
  "ST7036 with three rows, 400 kHz": { controller: "ST7036", panel: "16x3", vdd: 5, wiring: { bitrate: 400000 } },
  "ST7036 with three rows, SPI": { panel: "DOGM163", vdd: 3.3, wiring: { software: true } },
  "ST7036, 4-bit": { panel: "DOGM162", vdd: 5, wiring: { bus: "parallel" } },
  "WS0010, 4-bit": { panel: "WEH002004" },
  "WS0010, 4-bit with RW": { panel: "WEH001602", wiring: { rw: "A4" } },
  "WS0010, 8-bit": { panel: "WEH001602", wiring: { data: ["A0", "A1", "A2", "A3", "B1", "B10", "B13", "B14"] } },
  "WS0010 behind a PCF8574": { panel: "WEH001602", wiring: { bus: "i2c" } },
  "US2066 with four rows, 100 kHz": { panel: "NHD-0420CW" },
  "US2066 at 3.3 V, 400 kHz": { panel: "NHD-0216CW", vdd: 3.3, wiring: { bitrate: 400000, address: 0x3d } },
};

module.exports = { VARIANTS };
