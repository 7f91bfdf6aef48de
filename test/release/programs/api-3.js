/* eslint-disable no-undef */
I2C2.setup({ scl: B10, sda: B3 });
require("CharLCD").connectI2C(I2C2, { panel: "20x4" }).print("Hello");
