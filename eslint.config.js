const js = require("@eslint/js");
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
  layer("firmware/{support,data}/*.ts", `${HOST}|bus|controller|screen|widgets`, { node: PACKAGES, typesToo: false }),
  layer("firmware/bus/*.ts", `${HOST}|controller|screen|widgets`, { node: PACKAGES }),
  layer("firmware/controller/*.ts", `${HOST}|screen|widgets`, { node: PACKAGES }),
  layer("firmware/screen/*.ts", `${HOST}|bus|widgets`, { node: PACKAGES, typesToo: false }),
  layer("firmware/widgets/*.ts", `${HOST}|bus|controller|screen/(?!text$|watching$|extras$).*`, { node: PACKAGES }),
  layer("config/*.ts", "build|cli|host-sim|firmware/(?!api$).*"),
  layer("build/**/*.ts", "cli|host-sim|firmware"),
  layer("host-sim/**/*.ts", "cli|firmware/(?!api$).*", { node: INPUT_AND_OUTPUT, ignores: ["host-sim/resources.ts"] }),
  layer("cli/**/*.ts", "firmware", { typesToo: false }),
);
