// PCF8574 backpacks.
export * from "../bus/backpack";
