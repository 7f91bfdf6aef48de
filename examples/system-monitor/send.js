// Runs on the computer: stty -F /dev/ttyUSB0 115200 raw; node send.js > /dev/ttyUSB0
const os = require("node:os");

const [HOME, ERASE_REST] = ["\x1b[H", "\x1b[K"];

function gauge(name, fraction) {
  const part = Math.min(fraction, 1);
  return `${name} ${"█".repeat(Math.round(part * 11)).padEnd(11)}${String(Math.round(part * 100)).padStart(4)}%`;
}

/** Draws over the frame before, so nothing flickers. */
function frame({ host, load, memory, uptime }) {
  const up = `Up ${Math.floor(uptime / 3600)} h ${Math.floor(uptime / 60) % 60} min`;
  const rows = [host.slice(0, 20), gauge("CPU", load), gauge("RAM", memory), up];
  return HOME + rows.map((row) => row + ERASE_REST).join("\n");
}

function measure() {
  const load = os.loadavg()[0] / os.availableParallelism();
  return { host: os.hostname(), load, memory: 1 - os.freemem() / os.totalmem(), uptime: os.uptime() };
}

if (require.main === module) setInterval(() => process.stdout.write(frame(measure())), 1000);

module.exports = { frame };
