/* eslint-disable no-undef */
lcd.command(0x80 | 16); // just off the right-hand edge
lcd.print("slides in");
lcd.scroll(-9);
