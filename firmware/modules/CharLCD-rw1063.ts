// The RW1063's own I2C bus.
export * from "../bus/native-i2c";
