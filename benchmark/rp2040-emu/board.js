// A Raspberry Pi Pico that runs Espruino's real firmware under rp2040js, and the computer at the end of its USB cable.
const fs = require("node:fs");
const { ConsoleLogger, LogLevel, Simulator, USBCDC } = require("rp2040js");
const { entriesIn, imageOf } = require("../../dist/lib/host-sim/board/flash-image");
const { readElf } = require("./elf");

const { ESPRUINO_RP2040_ELF, RP2040_BOOTROM } = process.env;
const CYCLE_NS = 8;
const FLASH = 0x10000000;
/** Where Storage is, within the flash. */
const [STORAGE, STORAGE_BYTES, PAGE_BYTES] = [0x1c0000, 0x40000, 0x1000];
const PACKET_BYTES = 64;

/** rp2040js has no flash chip, so the boot ROM's routines for it are carried out here. Returns them by address. */
function flashRoutines(mcu, rom) {
  const { flash, core } = mcu;
  const erase = ([start, count]) => flash.fill(0xff, start, start + count);
  const program = ([start, source, count]) => {
    for (let index = 0; index < count; index++) flash[start + index] &= mcu.readUint8(source + index);
  };
  const nothing = () => undefined;
  const byCode = { IF: nothing, EX: nothing, FC: nothing, CX: nothing, RE: erase, RP: program };
  const routines = new Map();
  for (let at = rom.readUInt16LE(0x14); rom.readUInt16LE(at); at += 4) {
    const routine = byCode[rom.toString("latin1", at, at + 2)];
    if (routine) routines.set(rom.readUInt16LE(at + 2) & ~1, () => (routine(core.registers), (core.PC = core.LR & ~1)));
  }
  return routines;
}

class Rp2040 {
  /** Takes each line as the firmware prints it, before USB has carried it. */
  onLine = () => undefined;
  /** Takes the bytes that arrive at the computer. */
  onData = () => undefined;
  isPortOpen = false;
  #unsent = [];
  #line = "";

  /** Powers up with these files in Storage. With no `host` it has only a supply. `slowness` stretches each cycle. */
  constructor(files, { host = true, slowness = 1 } = {}) {
    const { rp2040: mcu, clock } = new Simulator();
    const { segments, addressOf } = readElf(ESPRUINO_RP2040_ELF);
    const rom = fs.readFileSync(RP2040_BOOTROM);
    Object.assign(this, { mcu, clock, cycle: CYCLE_NS * slowness, transmit: addressOf("jshTransmit") });
    this.routines = flashRoutines(mcu, rom);
    mcu.logger = new ConsoleLogger(LogLevel.Error, false);
    mcu.loadBootrom(new Uint32Array(new Uint8Array(rom).buffer));
    for (const { address, bytes } of segments) mcu.flash.set(bytes, address - FLASH);
    this.store(files);
    mcu.core.PC = FLASH;
    if (host) this.plugIn();
    this.#everyMillisecond();
  }

  get ms() {
    return this.clock.nanos / 1e6;
  }

  /** Pairs of a name and a string of bytes. */
  get files() {
    const entries = entriesIn(Buffer.from(this.mcu.flash.subarray(STORAGE, STORAGE + STORAGE_BYTES)), PAGE_BYTES);
    return entries.flatMap(({ name, bytes }) => (name ? [[name, bytes]] : []));
  }

  store(files) {
    const entries = [...new Map(files)].map(([name, bytes]) => ({ name, bytes }));
    this.mcu.flash.set(imageOf(entries, STORAGE_BYTES), STORAGE);
  }

  get isAsleep() {
    return this.mcu.core.waiting;
  }

  /** Whether the firmware has taken all that was typed. */
  get hasHeardAll() {
    return this.isPortOpen && !this.#unsent.length && this.usb.txFIFO.empty;
  }

  /** A computer appears, and opens the port as soon as it can. */
  plugIn() {
    this.usb = new USBCDC(this.mcu.usbCtrl);
    this.usb.onDeviceConnected = () => (this.isPortOpen = true);
    this.usb.onSerialData = (bytes) => this.onData(Buffer.from(bytes));
    if (this.ms) this.mcu.usbCtrl.resetDevice();
  }

  /** The firmware sleeps between tasks only while the port is closed. */
  closePort() {
    this.usb.cdcSetControlLineState(0);
    this.isPortOpen = false;
  }

  openPort() {
    this.usb.cdcSetControlLineState();
    this.isPortOpen = true;
  }

  /** Text or bytes, which are sent once the port is open. */
  type(text) {
    this.#unsent = this.#unsent.concat([...Buffer.from(text)]);
  }

  after(nanoseconds, action) {
    this.clock.createAlarm(action).schedule(nanoseconds);
  }

  /** Runs for so many milliseconds, or until `isDone`, which is asked a thousand times a second. Returns which. */
  run(milliseconds, isDone = () => false) {
    const { clock, routines, transmit, cycle } = this;
    const { core } = this.mcu;
    for (const end = this.ms + milliseconds; this.ms < end;) {
      for (const pause = clock.nanos + 1e6; clock.nanos < pause;) {
        if (core.waiting) {
          clock.tick(clock.nanosToNextAlarm);
          continue;
        }
        if (core.PC === transmit) this.#print(String.fromCharCode(core.registers[1] & 0xff));
        else if (core.PC < FLASH) routines.get(core.PC)?.();
        clock.tick(core.executeInstruction() * cycle);
      }
      if (isDone()) return true;
    }
    return false;
  }

  #print(character) {
    if (character !== "\n") return void (this.#line += character);
    // eslint-disable-next-line no-control-regex -- the prompt, and what rubs it out
    const line = this.#line.replaceAll("\r", "").replace(/^(>|\x08 ?|\x1b\[J)+/, "");
    this.#line = "";
    this.onLine(line);
  }

  #everyMillisecond() {
    if (this.isPortOpen)
      for (const byte of this.#unsent.splice(0, PACKET_BYTES - this.usb.txFIFO.itemCount))
        this.usb.sendSerialByte(byte);
    this.after(1e6, () => this.#everyMillisecond());
  }
}

module.exports = { CYCLE_NS, Rp2040, available: Boolean(ESPRUINO_RP2040_ELF && RP2040_BOOTROM) };
