/* eslint-disable no-undef */
var lcd = require("HD44780").connect(A6, A7, B1, B10, B13, B14);
lcd.setCursor(4, 1);
lcd.print("Hello World!");
