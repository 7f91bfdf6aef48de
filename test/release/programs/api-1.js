/* eslint-disable no-undef */
lcd.show(["Boiler", "Flow 61.5°C"]);
lcd.put(14, 1, "high");
lcd.setCursor(0, 3);
lcd.print("Ready");
