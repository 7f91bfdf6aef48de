// A data logger: records, text and files. Each task has a period of its own, by which it is reported.
const Storage = require("Storage");

class Ring {
  constructor(size) {
    this.size = size;
    this.items = [];
  }
  add(item) {
    if (this.items.push(item) > this.size) this.items.shift();
  }
  mean(key) {
    return this.items.reduce((sum, item) => sum + item[key], 0) / this.items.length;
  }
}

const log = new Ring(60);
const wave = new Float32Array(64);
let count = 0;
function sample() {
  count++;
  log.add({
    time: 1709622489 + count,
    temperature: 20 + Math.sin(count) * 3,
    note: `sample ${count}`,
    ok: count % 3 > 0,
  });
}
for (let index = 0; index < 60; index++) sample();

setInterval(() => {
  sample();
  global.summary = `${log.mean("temperature").toFixed(1)} C in ${log.items.filter(({ ok }) => ok).length}`;
}, 1000);

setInterval(() => {
  let crc = 0xffff;
  for (const letter of "The quick brown fox") {
    crc ^= letter.charCodeAt(0);
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  global.crc = crc;
}, 2000);

setInterval(() => {
  for (let index = 0; index < wave.length; index++) wave[index] = Math.exp(-index / 20) * Math.cos(index);
  const sorted = log.items.map((item) => item.temperature).sort((a, b) => a - b);
  global.median = sorted[sorted.length >> 1];
}, 3000);

setInterval(() => {
  const rows = log.items.slice(-20).map(({ time, temperature }) => [time, temperature.toFixed(2)].join(","));
  global.parsed = rows
    .join("\n")
    .split("\n")
    .map((row) => row.split(",").map(Number));
}, 4000);

setInterval(() => {
  Storage.writeJSON("log.json", log.items.slice(-10));
  global.restored = Storage.readJSON("log.json");
}, 5000);

setInterval(() => {
  const tally = {};
  for (const word of "the pump is on and the fan is off and the door is shut".split(" "))
    tally[word] = (tally[word] || 0) + 1;
  global.words = Object.keys(tally)
    .sort()
    .map((word) => word.toUpperCase().padEnd(6) + tally[word]);
}, 6000);
