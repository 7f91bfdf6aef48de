/** The globals that every Espruino build with typed arrays and regular expressions has. */
export const ESPRUINO_GLOBALS: ReadonlySet<string> = new Set(
  `Array ArrayBuffer Boolean DataView Date Error Float32Array Float64Array Function Infinity Int16Array Int32Array
  Int8Array JSON Math NaN Number Object Promise ReferenceError RegExp String SyntaxError TypeError Uint16Array
  Uint24Array Uint32Array Uint8Array Uint8ClampedArray arguments atob btoa console decodeURIComponent
  encodeURIComponent eval global globalThis isFinite isNaN parseFloat parseInt process undefined
  E HIGH I2C LOW Modules Pin SPI analogRead analogWrite changeInterval clearInterval clearTimeout clearWatch
  digitalRead digitalWrite echo getPinMode getTime load pinMode print require reset setInterval setTime setTimeout
  setWatch shiftOut`.split(/\s+/),
);

/** Libraries that are part of Espruino's firmware on some board, and so never bundled or stored. */
export const BUILT_IN_LIBRARIES: ReadonlySet<string> = new Set(
  "Storage Flash Wifi ESP8266 NetworkJS TelnetServer WIZnet crypto dgram fs heatshrink http neopixel net tls".split(
    " ",
  ),
);
