import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../../build/paths";
import { CONFIG_NAMES } from "../../config/load";
import { resolveSetup } from "../../config/validate";
import { configText } from "../config-text";
import { manifest } from "../manifest";
import type { SetupFlags } from "../project";

const TEMPLATE = path.join(PACKAGE_ROOT, "examples/starter");

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function starterFiles({ board, panel, port, rom }: SetupFlags): Record<string, string> {
  const copy = (name: string): [string, string] => [name, fs.readFileSync(path.join(TEMPLATE, name), "utf8")];
  return {
    "espruino.config.js": configText(resolveSetup({ board, panel, port, rom, program: "main.ts" })),
    ...Object.fromEntries(["main.ts", "test/main.test.mjs"].map(copy)),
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

export function init(folder = ".", flags: SetupFlags): number {
  for (const [name, contents] of Object.entries(starterFiles(flags))) {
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
