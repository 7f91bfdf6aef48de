// What random programs are made of. `#N` is a hole for a value of the kind N.
const listed = (text) => text.trim().split(/\s*;\s+/);

const VALUES = {
  // Numbers, with those at the edges of 32, 53 and 64 bits.
  N: listed(`0; 1; -1; 7; 255; 256; -129; 65536; 0.5; -2.5; 0.25; 19.96; -1013.25; 1e-7; 2147483647; 2147483648;
    1 << 31; -2147483649; 4294967295; 4294967296; 4294967301; 3000000000.75; 1709622489000; -1709622489123;
    9007199254740991; 9007199254740994; -9007199254740992; 1152921504606847232; 9223372036854775808; -1e19;
    1e20; 1e21; -6e21; Infinity; -Infinity; NaN`),
  // Places and counts.
  I: listed(`0; 1; 2; 3; 5; 40; -1; -2; -9; 1.5; NaN; undefined; Infinity; -Infinity; 2147483648; 4294967297; 1e20`),
  // Small counts.
  C: listed("0; 1; 2; 3; 6; 2.5"),
  R: listed("2; 8; 10; 16; 36"),
  // Text that may be a number.
  D: listed(`""; " "; "0"; "12"; "-12"; "+7"; "010"; "08"; "0x1f"; "-0x10"; "0b11"; "1e3"; "1.5"; ".5"; "21.3"; "12px";
    " 7 "; "12\\r"; "abc"; "Infinity"; "2147483648"; "-2147483649"; "4294967301"; "1709622489000"; "9007199254740993";
    "9223372036854775808"; "89014103211118510720"; "0xffffffff"; "0xffffffffffffffff"; "1e21"; "1e400";
    "123456789012345678901234567890123456"; "0.1234567890123456789012345678901234"`),
  T: listed(`""; "a"; "b"; ","; "ab"; "abcabc"; "a,b,,c"; " Hello World "; "10"; "9"; "bcx"; ",,"; "a,,,b"`),
  // Text that is not empty.
  S: listed(`"a"; ","; "ab"`),
  L: listed(`[]; [1]; [3, 1, 2]; [10, 9, 1, 9]; ["b", "a", "10"]; [1, undefined, null, NaN]; [4294967301, -1, 0.5]`),
  // Anything.
  A: listed(
    `undefined; null; true; false; 0; 1; 12; 0.5; NaN; 4294967308; ""; "0"; "12"; "012"; "4294967308"; "a"; []; [12]; {}`,
  ),
};

const binary = (operators, left, right = left) => operators.split(" ").map((one) => `#${left} ${one} #${right}`);
const TYPED = "Uint8 Int8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32".split(" ");

/** By the kind of the result. */
const OPERATIONS = {
  N: [
    ...binary("+ - * / % & | ^ << >> >>>", "N"),
    ...binary("- * |", "D", "N"),
    ...binary("- * |", "A"),
    ...TYPED.map((kind) => `new ${kind}Array([#N])[0]`),
    ...listed(`-#N; ~#N; +#D; -#D; ~~#D; +#A; Number(#D); Number(#A); parseInt(#D); parseInt(#D, #R); parseInt(#N);
      parseFloat(#D); parseFloat(#N); Math.round(#N); Math.floor(#N); Math.ceil(#N); Math.abs(#N); Math.trunc(#N);
      Math.sign(#N); Math.min(#N, #N); Math.max(#N, #N, #A); Math.imul(#N, #N); Math.clz32(#N); Math.fround(#N);
      JSON.parse(JSON.stringify([#N]))[0]; JSON.parse("89014103211118510720") + #N; ((n) => ++n)(#N);
      ((n) => (n--, n))(#N); ((n) => (n += #N))(#N);
      ((b) => (b[0] = #N, b[0]))(new Int32Array(1)); new Uint32Array(1).fill(#N)[0];
      ((d) => (d.setUint32(0, #N), d.getInt32(0)))(new DataView(new ArrayBuffer(4)));
      new Date(1709622489000 + #C * 4294967296).getDate(); new Date(2024, #C, 1, 0, 0, 0, 3000000000).getTime();
      #T.indexOf(#T); #T.indexOf(#T, #I); #T.lastIndexOf(#T); #T.lastIndexOf(#T, #I); #T.charCodeAt(#I);
      #L.indexOf(#N); #L.indexOf(#A, #I); #L.lastIndexOf(#N); #L.length`),
  ],
  T: listed(`String(#N); "" + #N; #N.toString(#R); #N.toFixed(#C); #N.toPrecision(4); #N.toExponential(2); #T + #A;
    JSON.stringify(#N); JSON.stringify(#L); #L.join(#T); String(#A); #T.slice(#I); #T.slice(#I, #I); #T.substring(#I, #I);
    #T.substr(#I, #I); #T.charAt(#I); #T.repeat(#C); #T.padStart(#C, #S); #T.padEnd(#C); #T.trim(); #T.toUpperCase();
    #T.replace(#T, #T); #T.replaceAll(#S, #T); #T.replace(/b/g, #T); #T.concat(#A, #A);
    ((o) => (o[#N] = 1, Object.keys(o)[0]))({})`),
  L: listed(`#T.split(#T); #T.split(#T, #C); #L.slice(#I, #I); #L.splice(#I, #I); #L.splice(#I); #L.concat(#L, #A);
    #L.sort(); #L.reverse(); #L.fill(#A, #I, #I); #L.filter(Boolean); #L.map(Number); #L.map(String);
    ((l) => (l.splice(#I, #C, 8), l))(#L); [].slice.call(new Uint8Array([1, 2, 3]).subarray(#I, #I))`),
  A: [
    ...binary("< >= == ===", "N"),
    ...binary("< ==", "N", "D"),
    ...binary("+ < <= == ===", "A"),
    ...binary("<", "T"),
    ...binary("&& || ??", "A", "N"),
    "#A ? #N : #T",
    "(() => { let sum = 0; for (const item of #L) { if (item < #N) continue; sum += item; } return sum; })()",
    "(() => { switch (#A) { case #A: return 1; default: return 2; case #N: return 3; } })()",
    "(() => { try { if (#A) throw #N; return #T; } catch (thrown) { return thrown; } })()",
    "(([first = #N, ...rest]) => [rest.length, first])(#L)",
    ...listed(`isNaN(#D); isFinite(#D); isNaN(#A); Number.isInteger(#N); Number.isSafeInteger(#N); !#N; !#A; !#D;
      #T.includes(#T); #T.startsWith(#T); #T.startsWith(#T, #I); #T.endsWith(#T); #T.endsWith(#T, #I); #T.at(#I);
      #L.includes(#A); #L.includes(#N, #I); #L.at(#I); #L[#I]; #L[#N]`),
  ],
};

module.exports = { OPERATIONS, VALUES };
