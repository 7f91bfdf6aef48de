const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { CHARLCD, eventually, folderWith, start } = require("./command");

/** Runs `charlcd sim main.ts --web` in a new folder with these files, and listens to it as a page would. */
async function livePage(files) {
  const cwd = folderWith(files);
  let saves = 0;
  const live = {
    async start() {
      live.server = start(process.execPath, [CHARLCD, "sim", "main.ts", "--web"], { cwd });
      [live.url] = await live.server.until(/http:\S+/);
      const request = http.get(`${live.url}events`, (response) => {
        let rest = "";
        response.on("error", () => undefined);
        response.setEncoding("utf8").on("data", (text) => {
          const events = (rest + text).split("\n\n");
          rest = events.pop();
          if (events.length) live.state = JSON.parse(events.at(-1).slice("data: ".length));
        });
      });
      request.on("error", () => undefined);
    },
    async stop() {
      live.server.child.kill();
      await live.server.ended;
    },
    save(changed) {
      for (const [name, text] of Object.entries(changed)) {
        fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
        fs.writeFileSync(path.join(cwd, name), text);
      }
    },
    /** Saves a program, and waits until it has started. */
    async run(program, others = {}) {
      live.save({ ...others, "main.ts": `print("run ${++saves}"); ${program}` });
      await live.shows("output", new RegExp(`^run ${saves}$`, "m"));
    },
    /** Waits until a part of the state, with a list as lines, matches. */
    shows(key, pattern) {
      const text = () => [live.state?.[key] ?? []].flat().join("\n");
      return eventually(
        () => live.state && pattern.exec(text()),
        () => `${key} should match ${pattern}: ${text()}\n${live.state?.error}`,
      );
    },
    post: (route, body) =>
      fetch(live.url + route, { method: "POST", headers: { Origin: live.url.slice(0, -1) }, body }),
    type: (line) => live.post("line", line),
    act: (action) => live.post("action", JSON.stringify(action)),
  };
  await live.start();
  return live;
}

module.exports = { livePage };
