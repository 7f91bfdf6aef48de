// The board's console, led through the loopback ports so that its output can be seen.

/** The port that had the console keeps working. Returns the undoing. */
export function tapConsole(write: (text: string) => void): () => void {
  const current = E.getConsole();
  // For a second after power-up the console is on no port at all.
  const name = current && current != "LoopbackA" && global[current] ? current : global.USB ? "USB" : "Serial1";
  const port = global[name]!;

  function fromConsole(text: string): void {
    port.write(text);
    // Espruino says where the console has come from.
    write(text.replace(new RegExp("<- " + name + "\r\n"), ""));
  }

  function toConsole(text: string): void {
    LoopbackB.write(text);
  }

  function giveBack(): void {
    LoopbackB.removeListener("data", fromConsole);
    LoopbackB.removeListener("release", giveBack);
    E.removeListener("kill", giveBack);
    port.removeListener("data", toConsole);
    if (E.getConsole() == "LoopbackA") E.setConsole(name);
  }

  LoopbackB.on("data", fromConsole);
  port.on("data", toConsole);
  // `charlcd` asks for the console when it connects.
  LoopbackB.on("release", giveBack);
  // A reset forgets the listeners, but leaves the console where it is.
  E.on("kill", giveBack);
  // Unless it is forced, plugging in USB takes it back.
  E.setConsole("LoopbackA", { force: true });
  return giveBack;
}
