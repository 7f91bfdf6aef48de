// What `charlcd sim` and `charlcd flash` run when they are given no program.
import { bar } from "CharLCD-widgets";

lcd.show(["Hello, Espruino!", "21.5°C in Łódź", bar(0.72, lcd.cols), "♥ espruino-charlcd"]);
