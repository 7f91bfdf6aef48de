// How a BME280's raw numbers stand for the air: one chip's trimming, and the datasheet's formulas for it.

export interface Air {
  /** In °C. */
  temperature: number;
  /** In per cent. */
  humidity: number;
  /** In hPa. */
  pressure: number;
}

const [T1, T2, T3] = [27504, 26435, -1000];
const [P1, P2, P3, P4, P5, P6, P7, P8, P9] = [36477, -10685, 3024, 2855, 140, -7, 15500, -14600, 6000];
const [H1, H2, H3, H4, H5, H6] = [75, 362, 0, 315, 50, 30];

const lowFirst = (word: number): number[] => [word & 0xff, (word >> 8) & 0xff];

/** Each run of registers that holds the trimming, by its first. */
export const TRIMMING: [number, number[]][] = [
  [0x88, [T1, T2, T3, P1, P2, P3, P4, P5, P6, P7, P8, P9].flatMap(lowFirst)],
  [0xa1, [H1]],
  [0xe1, [...lowFirst(H2), H3, H4 >> 4, (H4 & 0x0f) | ((H5 & 0x0f) << 4), H5 >> 4, H6]],
];

/** The datasheet's t_fine, which is in these parts of a degree. */
const FINE = 5120;

function fineTemperature(raw: number): number {
  const offset = raw / 2 ** 14 - T1 / 2 ** 10;
  return offset * T2 + (offset / 8) ** 2 * T3;
}

function pascals(raw: number, fine: number): number {
  const warmth = fine / 2 - 64000;
  const offset = (warmth ** 2 * P6) / 2 ** 17 + (warmth * P5) / 2 + P4 * 2 ** 16;
  const sensitivity = (1 + ((warmth ** 2 * P3) / 2 ** 19 + warmth * P2) / 2 ** 34) * P1;
  const linear = ((2 ** 20 - raw - offset / 2 ** 12) * 6250) / sensitivity;
  return linear + ((linear ** 2 * P9) / 2 ** 31 + (linear * P8) / 2 ** 15 + P7) / 16;
}

function perCent(raw: number, fine: number): number {
  const warmth = fine - 76800;
  const sensitivity = (H2 / 2 ** 16) * (1 + ((warmth * H6) / 2 ** 26) * (1 + (warmth * H3) / 2 ** 26));
  const linear = (raw - H4 * 64 - (warmth * H5) / 2 ** 14) * sensitivity;
  return linear * (1 - (linear * H1) / 2 ** 19);
}

/** The number of so many bits at which a rising `error` is nearest to nothing. */
function solve(bits: number, error: (raw: number) => number): number {
  let raw = 0;
  for (let bit = 1 << (bits - 1); bit; bit >>= 1) if (error(raw + bit - 0.5) <= 0) raw += bit;
  return raw;
}

/** What the chip's converters give in this air. */
export function rawOf(air: Air): Air {
  const temperature = solve(20, (raw) => fineTemperature(raw) - air.temperature * FINE);
  const fine = fineTemperature(temperature);
  return {
    temperature,
    pressure: solve(20, (raw) => air.pressure * 100 - pascals(raw, fine)),
    humidity: solve(16, (raw) => perCent(raw, fine) - air.humidity),
  };
}
