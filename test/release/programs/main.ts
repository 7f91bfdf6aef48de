// `lcd` is the display that espruino.config.js describes, in the simulator and on the board alike.
let seconds = 0;

function draw(): void {
  lcd.show(["Hello!", "Up " + seconds + " s"]);
}

draw();
setInterval(() => {
  seconds++;
  draw();
}, 1000);
