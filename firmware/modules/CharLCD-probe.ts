// Finding an I2C device.
export * from "../bus/i2c-probe";
