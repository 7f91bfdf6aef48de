// The clock and the air sensor, by their datasheets. Each function throws if its chip does not answer.
const [DS3231, BME280] = [0x68, 0x76];

/** Gives "2025-06-14", "06:59:50" and the weekday, from Sunday as 0. A register's hexadecimal digits are the decimal ones. */
export function readClock(): [string, string, number] {
  const bytes = I2C1.readReg(DS3231, 0, 7);
  const two = (at: number): string => (256 + bytes[at]).toString(16).substr(1);
  const value = (at: number): number => parseInt(two(at), 10);
  const weekday = new Date(2000 + value(6), value(5) - 1, value(4)).getDay();
  return [`20${two(6)}-${two(5)}-${two(4)}`, `${two(2)}:${two(1)}:${two(0)}`, weekday];
}

const bcd = (text: string, at: number): number => parseInt(text.substr(at, 2), 16);
export const setDay = (day: string): void => I2C1.writeTo(DS3231, 4, bcd(day, 8), bcd(day, 5), bcd(day, 2));
export const setClock = (time: string): void => I2C1.writeTo(DS3231, 0, 0, bcd(time, 3), bcd(time, 0));

/** Starts the sensor, and returns a function that reads it in °C, % and hPa. */
export function openSensor(): () => { celsius: number; humidity: number; pressure: number } {
  const k = new Int16Array(I2C1.readReg(BME280, 0x88, 26).buffer);
  const h = new DataView(I2C1.readReg(BME280, 0xe1, 7).buffer);
  const [h4, h5] = [(h.getInt8(3) << 4) | (h.getUint8(4) & 15), h.getInt16(4, true) >> 4];
  // One sample of each, once a second.
  I2C1.writeTo(BME280, 0xf2, 1, 0xf5, 0xa0, 0xf4, 0x27);
  return () => {
    const raw = new DataView(I2C1.readReg(BME280, 0xf7, 8).buffer);
    if (raw.getUint16(3) == 0x8000) throw new Error("the BME280 has not measured yet");
    const t = (raw.getUint32(3) >>> 12) / 16384 - (k[0] & 0xffff) / 1024;
    const fine = t * k[1] + (t * t * k[2]) / 64;
    const v = fine / 2 - 64000;
    const offset = (v * v * k[8]) / 2 ** 29 + (v * k[7]) / 8192 + k[6] * 16;
    const scale = (1 + ((k[5] * v * v) / 2 ** 19 + k[4] * v) / 2 ** 34) * (k[3] & 0xffff);
    const p = ((2 ** 20 - (raw.getUint32(0) >>> 12) - offset) * 6250) / scale;
    const w = (fine - 76800) / 2 ** 26;
    const gain = (h.getInt16(0, true) / 65536) * (1 + h.getInt8(6) * w * (1 + h.getUint8(2) * w));
    const wet = (raw.getUint16(6) - h4 * 64 - h5 * w * 4096) * gain;
    return {
      celsius: fine / 5120,
      humidity: E.clip(wet * (1 - (((k[12] >> 8) & 255) * wet) / 2 ** 19), 0, 100),
      pressure: (p + ((k[11] * p * p) / 2 ** 31 + (p * k[10]) / 32768 + k[9]) / 16) / 100,
    };
  };
}
