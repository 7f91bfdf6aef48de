import { bar } from "CharLCD-widgets";

lcd.show(["Boiler in Łódź", "Flow 61.5°C", bar(0.615, 20)]);
