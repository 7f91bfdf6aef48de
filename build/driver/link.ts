// The link step: from what is needed to the code of one module.
import { minifyTraced } from "../minify";
import { assemble } from "./assemble";
import { MAIN, library } from "./library";
import { select } from "./select";
import type { Needs } from "./select";

/** Espruino caches whatever a module has exported when its loading ends, even by Ctrl-C. Nothing is not cached. */
const NOTHING_EXPORTED_YET = "exports=void 0;";

const linked = new Map<string, string>();

/** Minified ES5. `flat` names the modules whose exports are its own. */
export function linkDriver(needs: Needs, flat = [MAIN]): string {
  const readable = assemble(needs, select(needs), flat);
  if (!linked.has(readable)) {
    const { shortNames } = library();
    const mangleProps = new RegExp(`^(${Object.keys(shortNames).join("|")})$`);
    // With a format given, the top-level names are shortened too.
    const options = { format: "cjs", mangleProps, mangleCache: shortNames } as const;
    linked.set(readable, NOTHING_EXPORTED_YET + minifyTraced(MAIN, readable, () => false, options).code);
  }
  return linked.get(readable)!;
}
