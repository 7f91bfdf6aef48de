export { HD44780, connect, connectI2C } from "../stock/stock";
