/* eslint-disable no-undef */
var steady = require("CharLCD").connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }, { panel: "20x4", heal: 5000 });
steady.show(["Still here"]);
