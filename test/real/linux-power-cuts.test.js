const { folderWith } = require("../support/command");
const { itSurvivesCuts } = require("../support/cut-sweep");
const { describeOnLinux, powerUp } = require("../support/linux-board");

describeOnLinux("a power cut on the Linux build", function () {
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
