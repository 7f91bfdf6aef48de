// What Espruino 2v29 has built in, pins and buses aside. The names of the Pico and the RP2040 are their firmware's own
// answers, and test/real/built-ins.test.js asks again. Those of the other boards are read from Espruino's source.

/** Names, with spaces between them. */
export interface Listing {
  globals?: string;
  members?: Record<string, string>;
  libraries?: Record<string, string>;
}

export const EVERY_BOARD: Listing = {
  globals: `Array ArrayBuffer ArrayBufferView Boolean DataView Date E Error Float32Array Float64Array Function
    Graphics HIGH I2C Infinity Int16Array Int32Array Int8Array InternalError JSON LOW LoopbackA LoopbackB Math
    Modules NaN Number Object OneWire Pin Promise ReferenceError RegExp SPI Serial StorageFile String SyntaxError
    TypeError Uint16Array Uint24Array Uint32Array Uint8Array Uint8ClampedArray Waveform analogRead analogWrite
    arguments atob btoa changeInterval clearInterval clearTimeout clearWatch console decodeURIComponent
    digitalPulse digitalRead digitalWrite dump echo edit encodeURIComponent eval getPinMode getSerial getTime
    global globalThis isFinite isNaN load parseFloat parseInt peek16 peek32 peek8 pinMode poke16 poke32 poke8 print
    process require reset save setBusyIndicator setInterval setSleepIndicator setTime setTimeout setWatch shiftOut
    trace undefined`,
  members: {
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
    E: `CRC32 HSBtoRGB asUTF8 asm clip compiledC convolve decodeUTF8 defrag dumpFragmentation
      dumpStr dumpVariables enableWatchdog fromUTF8 getAddressOf getAnalogVRef getClock getConsole getErrorFlags
      getFlags getPowerUsage getSizeOf getTemperature hwRand internal isUTF8 kickWatchdog lockConsole lookupNoCase
      mapInPlace memoryArea memoryMap nativeCall pipe reboot reverseByte setBootCode setClock setConsole
      setDST setFlags setPassword setTimeZone srand stopEventPropagation sum toArrayBuffer toFlatString toJS
      toString toUint8Array variance`,
    "Error.prototype": "toString",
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
    "StorageFile.prototype": "erase getLength pipe read readLine write",
    String: "fromCharCode",
    "String.prototype": `charAt charCodeAt concat endsWith includes indexOf lastIndexOf length match padEnd
      padStart removeAccents repeat replace replaceAll slice split startsWith substr substring toLowerCase
      toUpperCase trim`,
    "SyntaxError.prototype": "toString",
    "TypeError.prototype": "toString",
    "Waveform.prototype": "startInput startOutput stop",
    console: "debug error info log trace warn",
    process: "env memory version",
  },
  libraries: {
    Flash: "erasePage getFree getPage read write",
    Storage: `compact erase eraseAll getFree getStats hash list open optimise read readArrayBuffer readJSON write
      writeJSON`,
    heatshrink: "compress decompress",
    timer: "add get list remove",
  },
};

/** A Raspberry Pi Pico lacks these. */
export const NETWORK: Listing = {
  globals: "Server Socket dgramSocket httpCRq httpCRs httpSRq httpSRs httpSrv url",
  members: {
    "Server.prototype": "close listen",
    "Socket.prototype": "available end pipe read write",
    "dgramSocket.prototype": "addMembership bind close send",
    "httpCRq.prototype": "end write",
    "httpCRs.prototype": "available pipe read",
    "httpSRq.prototype": "available pipe read",
    "httpSRs.prototype": "end setHeader write writeHead",
    "httpSrv.prototype": "close listen",
    url: "parse",
  },
  libraries: {
    NetworkJS: "create",
    crypto: "SHA1",
    dgram: "createSocket",
    http: "createServer get request",
    neopixel: "write",
    net: "connect createServer",
  },
};

/** It and the ESP8266 lack these. */
export const CIPHERS_AND_CARDS: Listing = {
  globals: "AES File",
  members: {
    AES: "decrypt encrypt",
    E: "FFT connectSDCard openFile unmountSD",
    "File.prototype": "close pipe read seek skip write",
  },
  libraries: {
    crypto: "AES PBKDF2 SHA224 SHA256",
    fs: `appendFile appendFileSync mkdir mkdirSync pipe readFile readFileSync readdir readdirSync statSync unlink
      unlinkSync writeFile writeFileSync`,
    tls: "connect",
  },
};

export const ESPRESSIF: Listing = {
  globals: "Telnet",
  libraries: {
    TelnetServer: "setOptions",
    Wifi: `connect disconnect getAPDetails getAPIP getDetails getHostByName getHostname getIP getStatus ping restore
      save scan setAPIP setConfig setHostname setIP setSNTP startAP stopAP`,
  },
};

export const PICO: Listing = {
  globals: "Stepper setDeepSleep",
  members: {
    E: "getRTCPrescaler rebootToDFU sendUSBHID setRTCPrescaler setUSBHID",
    "Stepper.prototype": "getPosition moveTo stop",
  },
};

export const ESP32: Listing = {
  globals: `Bluetooth BluetoothRemoteGATTCharacteristic BluetoothRemoteGATTServer BluetoothRemoteGATTService ESP32 NRF`,
  members: {
    ESP32: `deepSleep deepSleepExt0 deepSleepExt1 enableBLE enableWifi getState getWakeupCause getWakeupPin lightSleep
      reboot setAtten setBLE_Debug setOTAValid`,
  },
  libraries: { crypto: "SHA384 SHA512" },
};

export const ESP8266: Listing = {
  globals: "NodeMCU",
  libraries: {
    ESP8266: `crc32 deepSleep dumpSocketInfo getFreeFlash getResetInfo getState logDebug neopixelWrite ping printLog
      readLog reboot setCPUFreq setLog`,
  },
};
