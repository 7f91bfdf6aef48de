// The board's console, led through the loopback ports so that its output can be seen.

/** The port that had the console keeps working, so the board can still be talked to and flashed. Returns the undoing. */
export function tapConsole(write: (text: string) => void): () => void {
  const name = E.getConsole();
  const port = name && name != "LoopbackA" ? global[name] : undefined;

  function fromConsole(text: string): void {
    if (port) port.write(text);
    write(text);
  }

  function toConsole(text: string): void {
    LoopbackB.write(text);
  }

  function giveBack(): void {
    LoopbackB.removeListener("data", fromConsole);
    E.removeListener("kill", giveBack);
    if (port) port.removeListener("data", toConsole);
    if (E.getConsole() == "LoopbackA") E.setConsole(name);
  }

  LoopbackB.on("data", fromConsole);
  if (port) port.on("data", toConsole);
  // A reset forgets the listeners, but leaves the console where it is.
  E.on("kill", giveBack);
  E.setConsole("LoopbackA");
  return giveBack;
}
