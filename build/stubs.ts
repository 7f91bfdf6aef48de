// How a program's `require` of one of our modules reaches the one file that has the driver.
import { MAIN, library } from "./driver/library";

/** What that file calls the function that gives another module's exports. */
export const keyOf = (module: string): string => module.replace(`${MAIN}-`, "");

const exportsCode = (module: string, file: string): string =>
  `require("${file}")${module === MAIN ? "" : `.${keyOf(module)}()`}`;

/** A module's own file. */
export const stubFor = (module: string, file = MAIN): string => `exports=${exportsCode(module, file)}`;

/** Code that gives a running board's module the exports that it lacks, from another driver. */
export function completionCode(module: string, file: string): string {
  const isThere = `Modules.getCached().includes(name)||require("Storage").read(name)`;
  return (
    `(function(name,more){if(!(${isThere}))Modules.addCached(name,"");var own=require(name);` +
    `for(var key in more)if(more[key].call&&!own[key])own[key]=more[key]})("${module}",${exportsCode(module, file)})`
  );
}

/** For what is typed at a console, which may be no whole statement, and so has no syntax tree. */
export function modulesQuotedIn(code: string): string[] {
  return Object.keys(library().modules).filter((name) => code.includes(`"${name}"`) || code.includes(`'${name}'`));
}
