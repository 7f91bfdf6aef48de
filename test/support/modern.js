// A program that needs each of the compiler's helpers, and what it shows.
const MODERN = `
class Base { constructor(public size = 1) {} get twice() { return this.size * 2; } }
class Child extends Base { most(...others: number[]) { return Math.max(...others, this.twice); } }
const [first, ...rest] = [1, 2, 3];
const { absent = 5, ...others } = { y: 1, z: 2 } as Record<string, number>;
const closures: (() => number)[] = [];
for (let turn = 0; turn < 2; turn++) closures.push(() => turn);
let joined = "", letters = "ab";
for (const item of [...letters, ...rest, ...new Uint8Array([4])]) joined += item;
async function later() { lcd.put(0, 3, await new Promise<string>((resolve) => setTimeout(() => resolve("later"), 10))); }
lcd.show([new Child(4).most(1, 2), [first, absent, Object.keys({ ...others }), closures[0]()].join(" "), joined]);
later();`;

module.exports = { MODERN, MODERN_ROWS: ["8", "1 5 y,z 0", "ab234", "later"] };
