// The files that a board starts from.

export const BOOT_CODE = ".bootcde";
export const EARLY_BOOT_CODE = [".boot0", ".boot1", ".boot2", ".boot3"];
/** Boot code that runs after `reset()` too. */
export const RESET_CODE = ".bootrst";
/** Where `save()` keeps the variables. */
export const IMAGE = ".varimg";
