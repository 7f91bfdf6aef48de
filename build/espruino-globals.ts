// What Espruino 2v29 has built in, pins aside. The Pico's names are its firmware's own answers, and
// test/real/built-ins.test.js asks it again. The ESP32's differences are read from Espruino's source.
import { BOARDS } from "../config/boards";
import type { BoardName } from "../config/setup";

/** Names, with spaces between them. */
interface Listing {
  globals: string;
  members: Record<string, string>;
  libraries: Record<string, string>;
}

const EVERY_BOARD: Listing = {
  globals: `AES Array ArrayBuffer ArrayBufferView BTN BTN1 Boolean DataView Date E Error File Float32Array
    Float64Array Function Graphics HIGH I2C I2C1 I2C2 Infinity Int16Array Int32Array Int8Array InternalError JSON
    LED LED1 LOW LoopbackA LoopbackB Math Modules NaN Number Object OneWire Pin Promise ReferenceError RegExp SPI
    SPI1 SPI2 Serial Serial1 Serial2 Serial3 Server Socket StorageFile String SyntaxError TypeError Uint16Array
    Uint24Array Uint32Array Uint8Array Uint8ClampedArray Waveform analogRead analogWrite arguments atob btoa
    changeInterval clearInterval clearTimeout clearWatch console decodeURIComponent dgramSocket digitalPulse
    digitalRead digitalWrite dump echo edit encodeURIComponent eval getPinMode getSerial getTime global globalThis
    httpCRq httpCRs httpSRq httpSRs httpSrv isFinite isNaN load parseFloat parseInt peek16 peek32 peek8 pinMode
    poke16 poke32 poke8 print process require reset save setBusyIndicator setInterval setSleepIndicator setTime
    setTimeout setWatch shiftOut trace url`,
  members: {
    AES: "decrypt encrypt",
    Array: "isArray",
    "Array.prototype": `concat every fill filter find findIndex forEach includes indexOf join length map pop push
      reduce reverse shift slice some sort splice toString unshift`,
    "ArrayBuffer.prototype": "byteLength",
    "ArrayBufferView.prototype": `buffer byteLength byteOffset every fill filter find findIndex forEach includes
      indexOf join map reduce reverse set slice some sort subarray`,
    "DataView.prototype": `getFloat32 getFloat64 getInt16 getInt32 getInt8 getUint16 getUint32 getUint8 setFloat32
      setFloat64 setInt16 setInt32 setInt8 setUint16 setUint32 setUint8`,
    Date: "now parse",
    "Date.prototype": `getDate getDay getFullYear getHours getIsDST getMilliseconds getMinutes getMonth getSeconds
      getTime getTimezoneOffset setDate setFullYear setHours setMilliseconds setMinutes setMonth setSeconds
      setTime toISOString toJSON toLocalISOString toString toUTCString valueOf`,
    E: `CRC32 FFT HSBtoRGB asUTF8 asm clip compiledC connectSDCard convolve decodeUTF8 defrag dumpFragmentation
      dumpStr dumpVariables enableWatchdog fromUTF8 getAddressOf getAnalogVRef getClock getConsole getErrorFlags
      getFlags getPowerUsage getSizeOf getTemperature hwRand internal isUTF8 kickWatchdog lockConsole lookupNoCase
      mapInPlace memoryArea memoryMap nativeCall openFile pipe reboot reverseByte setBootCode setClock setConsole
      setDST setFlags setPassword setTimeZone srand stopEventPropagation sum toArrayBuffer toFlatString toJS
      toString toUint8Array unmountSD variance`,
    "Error.prototype": "toString",
    "File.prototype": "close pipe read seek skip write",
    "Function.prototype": "apply bind call replaceWith",
    Graphics: "createArrayBuffer createCallback createImage getInstance",
    "Graphics.prototype": `asBMP asImage asURL blit clear clearRect drawCircle drawEllipse drawImage drawLine
      drawPoly drawRect drawString dump fillCircle fillEllipse fillPoly fillRect floodFill getBPP getBgColor
      getColor getFont getFontHeight getFonts getHeight getModified getPixel getVectorFontPolys getWidth
      imageMetrics lineTo moveTo quadraticBezier reset scroll setBgColor setClipRect setColor setFont setFontAlign
      setFontBitmap setFontCustom setFontPBF setFontVector setPixel setRotation setTheme stringMetrics stringWidth
      theme toColor transformVertices wrapString`,
    I2C: "find",
    "I2C.prototype": "readFrom readReg setup writeTo",
    "InternalError.prototype": "toString",
    JSON: "parse stringify",
    Math: `E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil clip cos exp floor log max min
      pow randInt random round sign sin sqrt tan wrap`,
    Modules: "addCached getCached removeAllCached removeCached",
    Number: "MAX_VALUE MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY",
    "Number.prototype": "toFixed",
    Object: `assign create defineProperties defineProperty entries fromEntries getOwnPropertyDescriptor
      getOwnPropertyDescriptors getOwnPropertyNames getPrototypeOf keys setPrototypeOf values`,
    "Object.prototype": `addListener clone emit hasOwnProperty length on prependListener removeAllListeners
      removeListener toString valueOf`,
    "OneWire.prototype": "read reset search select skip write",
    "Pin.prototype": "analog getInfo getMode mode pulse pwm read reset set toFixed toggle write",
    Promise: "all reject resolve",
    "Promise.prototype": "catch then",
    "ReferenceError.prototype": "toString",
    "RegExp.prototype": "exec test",
    SPI: "find",
    "SPI.prototype": "send send4bit send8bit setup write",
    Serial: "find",
    "Serial.prototype": "available flush inject isConnected pipe print println read setConsole setup unsetup write",
    "Server.prototype": "close listen",
    "Socket.prototype": "available end pipe read write",
    "StorageFile.prototype": "erase getLength pipe read readLine write",
    String: "fromCharCode",
    "String.prototype": `charAt charCodeAt concat endsWith includes indexOf lastIndexOf length match padEnd
      padStart removeAccents repeat replace replaceAll slice split startsWith substr substring toLowerCase
      toUpperCase trim`,
    "SyntaxError.prototype": "toString",
    "TypeError.prototype": "toString",
    "Waveform.prototype": "startInput startOutput stop",
    console: "debug error info log trace warn",
    "dgramSocket.prototype": "addMembership bind close send",
    "httpCRq.prototype": "end write",
    "httpCRs.prototype": "available pipe read",
    "httpSRq.prototype": "available pipe read",
    "httpSRs.prototype": "end setHeader write writeHead",
    "httpSrv.prototype": "close listen",
    process: "env memory version",
    url: "parse",
  },
  libraries: {
    Flash: "erasePage getFree getPage read write",
    NetworkJS: "create",
    Storage: `compact erase eraseAll getFree getStats hash list open optimise read readArrayBuffer readJSON write
      writeJSON`,
    crypto: "AES PBKDF2 SHA1 SHA224 SHA256",
    dgram: "createSocket",
    fs: `appendFile appendFileSync mkdir mkdirSync pipe readFile readFileSync readdir readdirSync statSync unlink
      unlinkSync writeFile writeFileSync`,
    heatshrink: "compress decompress",
    http: "createServer get request",
    neopixel: "write",
    net: "connect createServer",
    timer: "add get list remove",
    tls: "connect",
  },
};

const ONE_BOARD: Record<"pico" | "esp32", Listing> = {
  pico: {
    globals: "I2C3 LED2 SPI3 Serial4 Serial5 Serial6 Stepper USB setDeepSleep",
    members: {
      E: "getRTCPrescaler rebootToDFU sendUSBHID setRTCPrescaler setUSBHID",
      "Stepper.prototype": "getPosition moveTo stop",
    },
    libraries: {},
  },
  esp32: {
    globals: `Bluetooth BluetoothRemoteGATTCharacteristic BluetoothRemoteGATTServer BluetoothRemoteGATTService ESP32 NRF
      Queue Task Telnet Timer`,
    members: {
      ESP32: `deepSleep deepSleepExt0 deepSleepExt1 enableBLE enableWifi getState getWakeupCause reboot setAtten
        setBLE_Debug setOTAValid`,
    },
    libraries: {
      TelnetServer: "setOptions",
      Wifi: `connect disconnect getAPDetails getAPIP getDetails getHostByName getHostname getIP getStatus ping restore
        save scan setAPIP setConfig setHostname setIP setSNTP startAP stopAP`,
      crypto: "SHA384 SHA512",
    },
  },
};

export interface BuiltIns {
  globals: ReadonlySet<string>;
  /** By owner, such as "Math" or "Array.prototype". Every typed array has those of "ArrayBufferView.prototype". */
  members: ReadonlyMap<string, ReadonlySet<string>>;
  /** The members of each library that `require` finds in the firmware. */
  libraries: ReadonlyMap<string, ReadonlySet<string>>;
}

const names = (lists: string[]): Set<string> => new Set(lists.flatMap((list) => list.split(/\s+/)));

function merge(tables: Record<string, string>[]): Map<string, Set<string>> {
  const owners = tables.flatMap((table) => Object.keys(table));
  return new Map(owners.map((owner) => [owner, names(tables.flatMap((table) => table[owner] ?? []))]));
}

function builtIns(...listings: Listing[]): BuiltIns {
  return {
    globals: names(["undefined", ...listings.map(({ globals }) => globals)]),
    members: merge(listings.map(({ members }) => members)),
    libraries: merge(listings.map(({ libraries }) => libraries)),
  };
}

/** What each board has, and what some board has. A generic board has what the others have in common. */
export const BUILT_INS = Object.fromEntries([
  ...Object.entries(BOARDS).map(([name, { builtIns: own }]) => [
    name,
    own ? builtIns(EVERY_BOARD, ONE_BOARD[own]) : builtIns(EVERY_BOARD),
  ]),
  ["some", builtIns(EVERY_BOARD, ...Object.values(ONE_BOARD))],
]) as Record<BoardName | "some", BuiltIns>;

/** The globals that every board has. */
export const ESPRUINO_GLOBALS = BUILT_INS.generic.globals;

/** Libraries that are part of Espruino's firmware on some board, and so never bundled or stored. */
export const BUILT_IN_LIBRARIES: ReadonlySet<string> = new Set([
  ...BUILT_INS.some.libraries.keys(),
  "ESP8266",
  "WIZnet",
]);
