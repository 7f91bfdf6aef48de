// What a module that was copied to a board by hand asks before anything else. `flash` has asked already.
import { NEEDED_BUILT_INS, OLDEST_VERSION, versionName } from "../config/firmware-version";

const isMissing = NEEDED_BUILT_INS.map((name) => `typeof ${name}=="undefined"`).join("||");
const ADVICE = `CharLCD: this Espruino is too old or too small; install a full build of ${versionName(OLDEST_VERSION)} or later`;

export const FIRMWARE_CHECK = `if(parseInt(process.version.replace("v",""))<${OLDEST_VERSION}||${isMissing})throw Error("${ADVICE}");`;
