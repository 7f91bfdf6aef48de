const { itSurvivesCuts } = require("../support/cut-sweep");
const { serveBoard } = require("../support/served-board");

describe("a power cut on the simulated board", () =>
  itSurvivesCuts(async () => {
    const { port, cutBeforeWrite } = await serveBoard();
    return { port, cutBefore: cutBeforeWrite, restore: () => undefined, off: () => undefined };
  }, 1));
