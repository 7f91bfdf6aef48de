import { align, bar, bigDigits, marquee, screenSaver } from "CharLCD-widgets";

lcd.show([...bigDigits(42), bar(0.53, 10) + align(lcd, "53%", 10, "right")]);
const news = marquee(lcd, 3, "A line too long for the glass");
setTimeout(() => news.stop(), 60000);
screenSaver(lcd);
