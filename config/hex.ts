export const hex = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, "0");

/** An I2C address as a config has it. */
export const addressText = (address: number): string => `0x${hex(address)}`;
