/**
 * The methods of `Lcd` that other modules have, each of which loads its module and passes the call on.
 * The build writes them: one for each exported function that has a method's name and takes `screen` first.
 */
export const standIns: object;
