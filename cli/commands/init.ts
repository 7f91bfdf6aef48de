import fs from "node:fs";
import path from "node:path";
import { CONFIG_NAMES } from "../../config/load";
import { configText } from "../config-text";
import { filesOf, findExample, setupOf } from "../examples";
import { manifest } from "../manifest";
import type { SetupFlags } from "../project";

const CONFIG = CONFIG_NAMES[0];

interface InitFlags extends SetupFlags {
  example?: string;
}

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function projectFiles({ example: name = "starter", board, panel, port, rom }: InitFlags): Record<string, string> {
  const example = findExample(name);
  const { [CONFIG]: ownConfig, ...files } = filesOf(example);
  const isAsGiven = ownConfig && !(board ?? panel ?? port ?? rom);
  return {
    [CONFIG]: isAsGiven ? ownConfig : configText(setupOf(example, { board, panel, port, rom })),
    ...files,
    "charlcd.d.ts": '/// <reference types="espruino-charlcd/program" />\n',
    "tsconfig.json": json({
      compilerOptions: {
        strict: true,
        noEmit: true,
        target: "ES2022",
        module: "Preserve",
        moduleResolution: "Bundler",
        // The language's types come with charlcd.d.ts.
        lib: [],
        types: [],
        skipLibCheck: true,
      },
      include: ["**/*.ts"],
    }),
    "package.json": json({
      private: true,
      scripts: { start: "charlcd sim", test: "node --test", flash: "charlcd flash" },
      devDependencies: { [manifest.name]: `^${manifest.version}` },
    }),
  };
}

export function init(folder = ".", flags: InitFlags): number {
  for (const [name, contents] of Object.entries(projectFiles(flags))) {
    const file = path.join(folder, name);
    const sameThing = CONFIG_NAMES.includes(name) ? CONFIG_NAMES : [name];
    const existing = sameThing.find((each) => fs.lstatSync(path.join(folder, each), { throwIfNoEntry: false }));
    if (!existing) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, contents, { flag: "wx" });
    }
    console.log(existing ? `kept    ${path.join(folder, existing)}` : `created ${file}`);
  }
  console.log(
    '\nNext: "npx charlcd sim" to see it, "node --test" to test it, "npx charlcd flash" to put it on a board.',
  );
  return 0;
}
