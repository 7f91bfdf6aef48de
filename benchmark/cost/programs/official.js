// Official modules at work. Each task has a period of its own, by which it is reported.
const PID = require("PID");
const { Averager } = require("Averager");
const base32 = require("base32");
require("DateExt");

const pid = new PID({ Pg: 0.4, Ig: 0.02, Dg: 0.1 });
let oven = 20;
setInterval(() => {
  for (let step = 0; step < 5; step++) oven += 3 * pid.step(180 - oven) - 0.2;
}, 1000);

const averager = new Averager({ scale: 10 });
setInterval(() => {
  averager.add(oven, new Date(1709622489000));
  global.days = averager.series.days.getCurrent();
}, 2000);

const receiver = {};
require("GPS").connect(receiver, (fix) => (global.position = fix));
setInterval(() => {
  receiver["#ondata"][0]("$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\r\n");
}, 3000);

const door = require("StateMachine").FSM();
door.define({ name: "shut", signal: (event) => event === "open" && { state: "open" } });
door.define({ name: "open", enter: () => void (global.isOpen = true), signal: () => ({ state: "shut" }) });
door.init("shut");
setInterval(() => ["knock", "open", "push"].forEach((event) => door.signal(event)), 4000);

setInterval(() => (global.stamp = new Date(1709622489000).as("T, D C Y 0h:0m").str), 5000);

setInterval(() => (global.secret = base32.decode("JBSWY3DPEHPK3PXPJBSWY3DP")), 6000);
