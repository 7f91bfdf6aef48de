// A clock in big digits, with the date below where there is room.
import { align, bigDigits } from "CharLCD-widgets";

const twoDigits = (value: number): string => ("0" + value).slice(-2);

function draw(): void {
  const now = new Date();
  const time = bigDigits(twoDigits(now.getHours()) + ":" + twoDigits(now.getMinutes()));
  const date = [now.getFullYear(), twoDigits(now.getMonth() + 1), twoDigits(now.getDate())].join("-");
  // Only what has changed is sent, so drawing everything every second is cheap.
  lcd.show([time[0], time[1] + " " + twoDigits(now.getSeconds()), "", align(lcd, date, lcd.cols, "center")]);
}

draw();
setInterval(draw, 1000);
