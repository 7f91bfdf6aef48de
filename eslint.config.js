const js = require("@eslint/js");
const importRules = require("eslint-plugin-import-x");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Files that match may not import from these folders. With `typesToo` off, their types are allowed. */
function layer(files, forbidden, { typesToo = true, node = true, ignores = [] } = {}) {
  const patterns = [
    {
      regex: `(^|/)(${forbidden})(/|$)`,
      allowTypeImports: !typesToo,
      message: "That is against the layers; see docs/architecture.md.",
    },
  ];
  if (node !== true) patterns.push({ regex: node, message: "This layer does not reach that far outside." });
  return { files: [files], ignores, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

const HOST = "build|cli|config|host-sim";
const ABOVE_CONTROLLER = "text|glyphs|screen|widgets|(?<!data/)plan|connect";
const WIDGET_HOOKS = "cells|content|events|glass-copy|watching|look/appearance";
/** The host shares the firmware's planning and its tables, and nothing else. */
const RUNS_ON_A_BOARD = "firmware/(?!(api|plan/.*|data/.*|controller/variant.*|bus/lights/chips)$).*";
const PACKAGES = "^[^.]";
const INPUT_AND_OUTPUT = "^(node:)?(fs|net|http|tty|readline|child_process|process)";

module.exports = typescript.config(
  { ignores: ["dist"] },
  js.configs.recommended,
  { files: ["**/*.js", "**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", caughtErrorsIgnorePattern: "^_" }],
      "max-lines": ["error", 200],
    },
  },
  {
    plugins: { "import-x": importRules },
    settings: {
      "import-x/extensions": [".ts", ".js"],
      "import-x/parsers": { [require.resolve("@typescript-eslint/parser")]: [".ts"] },
      "import-x/resolver-next": [importRules.createNodeResolver({ extensions: [".ts", ".js"] })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  // That `require` is Espruino's, and so are the objects.
  {
    files: ["firmware/**", "examples/**"],
    rules: { "@typescript-eslint/no-require-imports": "off", "no-prototype-builtins": "off" },
  },
  // Displays have character codes where text has control characters.
  { files: ["firmware/**", "build/**", "host-sim/**", "test/**"], rules: { "no-control-regex": "off" } },
  {
    files: ["types/*.d.ts"],
    rules: {
      "no-var": "off",
      "@typescript-eslint/triple-slash-reference": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },

  layer("firmware/**/*.ts", HOST, { node: PACKAGES }),
  layer("firmware/{support,data}/*.ts", `${HOST}|bus|controller|${ABOVE_CONTROLLER}`, {
    node: PACKAGES,
    typesToo: false,
  }),
  layer("firmware/bus/**/*.ts", `${HOST}|controller|${ABOVE_CONTROLLER}`, { node: PACKAGES }),
  layer("firmware/controller/**/*.ts", `${HOST}|${ABOVE_CONTROLLER}`, { node: PACKAGES }),
  layer("firmware/{text,glyphs}/*.ts", `${HOST}|bus|screen|widgets|connect`, { node: PACKAGES }),
  layer("firmware/screen/**/*.ts", `${HOST}|bus|widgets|connect`, { node: PACKAGES, typesToo: false }),
  layer(
    "firmware/widgets/**/*.ts",
    `${HOST}|bus|controller|connect|(?<=\\.\\./)(screen|text)/(?!(${WIDGET_HOOKS})$).*`,
    { node: PACKAGES },
  ),
  layer("firmware/input/*.ts", `${HOST}|bus|controller|${ABOVE_CONTROLLER}`, { node: PACKAGES }),
  layer("config/*.ts", `build|cli|host-sim|${RUNS_ON_A_BOARD}`),
  layer("build/**/*.ts", `cli|host-sim|${RUNS_ON_A_BOARD}`),
  layer("host-sim/**/*.ts", "cli|firmware/(?!api$).*", { node: INPUT_AND_OUTPUT, ignores: ["host-sim/resources.ts"] }),
  layer("cli/**/*.ts", "firmware", { typesToo: false }),
);
