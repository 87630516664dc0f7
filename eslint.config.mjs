import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/bin/", "**/obj/", "**/dist/", "**/out/", "artifacts/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["src/Timings.Reports/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.ts", "**/*.mts"], extends: [typescript.configs.strict] },
);
