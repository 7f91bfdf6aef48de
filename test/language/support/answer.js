// What the three places that run a program have in common.

/** Prints its arguments as `String` gives them, on one line. */
const SAY = 'function say(){for(var t="",i=0;i<arguments.length;i++)t+=(i?" ":"")+String(arguments[i]);console.log(t)}';

/** A program runs until it has no timer left, or for this long after its top level has ended. */
const RUN_MS = 1000;

/** Stands last in an answer for an error that nothing caught, whatever its words. */
const UNCAUGHT = "Uncaught";

const answerOf = (lines) => lines.join(" | ");

module.exports = { RUN_MS, SAY, UNCAUGHT, answerOf };
