import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { buildConstants } from "./scripts/constants.js";

/** Those that run in one process, with no build or server, and in seconds each. */
const QUICK = [
  "test/*.test.ts",
  "test/pipeline/*.test.ts",
  "test/cache/cache.test.ts",
  "test/numerics/{eviews,numerics}.test.ts",
  "test/stages/{national,economics,detail,labor,households}.test.ts",
  "test/stages/energy/{supply,power}.test.ts",
];

export default defineConfig(async ({ mode }) => ({
  define: await buildConstants("."),
  // As esbuild does in the build.
  plugins: [
    {
      name: "text",
      enforce: "pre" as const,
      load: (id: string) =>
        id.endsWith(".txt") ? `export default ${JSON.stringify(readFileSync(id, "utf8"))};` : null,
    },
  ],
  test: {
    include: mode === "quick" ? QUICK : ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Most tests wait on commands and servers, so even two cores keep two files going.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
