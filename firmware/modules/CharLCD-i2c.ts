// What both I2C buses share.
export * from "../bus/i2c-link";
