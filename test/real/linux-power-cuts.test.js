const { describeWith, folderWith, isInstalled } = require("../support/command");
const { itSurvivesCuts } = require("../support/cut-sweep");
const { powerUp } = require("../support/linux-board");

const hasTools = process.env.ESPRUINO_LINUX && isInstalled("socat") && isInstalled("cc");

describeWith(hasTools, "ESPRUINO_LINUX, socat and cc", "a power cut on the Linux build", function () {
  this.timeout(1_800_000);
  itSurvivesCuts(async () => {
    const cwd = folderWith();
    const board = await powerUp(cwd, "tcp");
    board.cutBefore = async (cutBefore) => {
      await board.off();
      Object.assign(board, await powerUp(cwd, "tcp", { cutBefore }));
    };
    board.restore = board.cutBefore;
    return board;
  }, 7);
});
