/* eslint-disable no-undef */
lcd.createChar("☂", ["..#..", ".###.", "#####", "..#..", "..#..", "..#..", ".##.."]);
lcd.show(["Łódź ☂ 12°C", "Привет"]);
