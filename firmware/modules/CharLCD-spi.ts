// The RW1063's SPI bus.
export * from "../bus/spi";
