// Lints the workbench's scripts. .ci/run installs ESLint under target/.
import { createRequire } from "node:module";

const require = createRequire(new URL("../target/eslint/", import.meta.url));

export default [
  require("@eslint/js").configs.recommended,
  {
    languageOptions: { globals: { ...require("globals").browser, ace: "readonly" } },
    rules: { curly: "error", eqeqeq: "error", "prefer-const": "error" },
  },
];
