import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { buildConstants } from "./scripts/constants.js";

export default defineConfig({
  define: await buildConstants("."),
  // As esbuild does in the build.
  plugins: [
    {
      name: "text",
      enforce: "pre",
      load: (id) => (id.endsWith(".txt") ? `export default ${JSON.stringify(readFileSync(id, "utf8"))};` : null),
    },
  ],
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
