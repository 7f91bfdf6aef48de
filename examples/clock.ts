// A clock, in big digits where there is room for them, with the date below.
import { align, bigDigits } from "CharLCD-widgets";

const twoDigits = (value: number): string => ("0" + value).slice(-2);

function draw(): void {
  const now = new Date();
  const hours = twoDigits(now.getHours());
  const minutes = twoDigits(now.getMinutes());
  const seconds = twoDigits(now.getSeconds());
  if (lcd.cols < 16 || lcd.rows < 2) {
    lcd.show([hours + ":" + minutes + ":" + seconds]);
  } else if (lcd.cols < 20) {
    // The seconds do not fit, so the colon blinks.
    const left = bigDigits(hours);
    const right = bigDigits(minutes);
    const dot = now.getSeconds() % 2 ? " " : "·";
    lcd.show([left[0] + dot + right[0], left[1] + dot + right[1]]);
  } else {
    const time = bigDigits(hours + ":" + minutes);
    const date = [now.getFullYear(), twoDigits(now.getMonth() + 1), twoDigits(now.getDate())].join("-");
    lcd.show([time[0], time[1] + " " + seconds, "", align(lcd, date, lcd.cols, "center")]);
  }
}

// Only what has changed is sent, so drawing everything every second is cheap.
draw();
setInterval(draw, 1000);
