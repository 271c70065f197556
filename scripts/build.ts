import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { digest } from "../cache/digest.js";
import { fingerprintModule } from "../cache/fingerprint.js";
import { buildConstants } from "./constants.js";

const COMMAND = join("dist", "openmam.cjs");

for (const file of existsSync("dist") ? readdirSync("dist") : []) if (file !== "types") rmSync(join("dist", file));

const define = await buildConstants(".");
const command = await fingerprintModule(".", "cli/main-run.ts");
const common: BuildOptions = { bundle: true, platform: "node", target: "node20", outdir: "dist", logLevel: "warning" };

// The library shares its packages with the program that imports it.
await build({ ...common, define, entryPoints: ["index.ts"], format: "esm", splitting: true, packages: "external" });

const unusedParts: Plugin = {
  name: "unused parts",
  setup(builder) {
    builder.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    }));
    // Commander loads this at start-up, for a feature that no command here uses.
    builder.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

// Workbooks and Parquet need more code than all the rest, so only a run that meets one loads it.
const formatsApart: Plugin = {
  name: "formats apart",
  setup(builder) {
    builder.onResolve({ filter: /\/formats\.js$/ }, () => ({ path: "./formats.cjs", external: true }));
  },
};

// The command and its threads carry their own copies, since loading many small files would be most of a run's time.
const selfContained: BuildOptions = {
  ...common,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: {
    ...define,
    "import.meta.url": "BUNDLE_URL",
    COMMAND_FINGERPRINT: JSON.stringify(digest(JSON.stringify([command.hash, define]))),
  },
  // These find files of their own at run time, or are optional.
  external: ["esbuild", "piscina", "bullmq", "ioredis"],
  supported: { "dynamic-import": false },
  // Modules, unlike the CommonJS builds, let unused code be left out.
  alias: { rxjs: "./node_modules/rxjs/dist/esm/index.js", "ml-matrix": "./node_modules/ml-matrix/src/index.js" },
  mainFields: ["module", "main"],
  plugins: [unusedParts, formatsApart],
  minify: true,
  legalComments: "linked",
};
// A function for cli/launcher.ts to call.
const launched: BuildOptions = {
  ...selfContained,
  banner: { js: '(function (require, module, BUNDLE_URL) { "use strict";' },
  footer: { js: "})" },
};
await build({ ...launched, entryPoints: { commands: "cli/main.ts", solve: "cli/main-solve.ts" } });
await build({
  ...launched,
  entryPoints: { run: "cli/main-run.ts" },
  // Only intervals need the last two, which would be half of this bundle.
  external: ["./model/plugins/compile.ts", "./model/plugins/load.ts", "lobos", "@stdlib/*"],
});
await build({
  ...selfContained,
  entryPoints: { thread: "sweep/thread.ts" },
  banner: { js: '"use strict"; const BUNDLE_URL = require("node:url").pathToFileURL(__filename).href;' },
  footer: { js: "module.exports = module.exports.default;" },
});
await build({
  ...selfContained,
  entryPoints: { formats: "io/formats.ts", parquet: "io/read/sheets/parquet-thread.ts" },
});
await build({ ...selfContained, entryPoints: { openmam: "cli/launcher.ts" }, banner: { js: "#!/usr/bin/env node" } });
chmodSync(COMMAND, 0o755);

// A cold run and then a cached one show V8 what to compile. Without a sound pack the command still builds, to calibrate one.
const scratch = mkdtempSync(join(tmpdir(), "openmam-build-"));
try {
  const example = ["examples/high-oil-price.yaml", "--cache", scratch];
  for (const args of [
    ["run", ...example, "--out", scratch],
    ["run", ...example, "--out", scratch, "--set", "name=Again"],
    ["plan", ...example],
    [
      "solve",
      "examples/equations/multiplier.txt",
      "--data",
      "examples/equations/multiplier.csv",
      "--from",
      "2021Q1",
      "--to",
      "2021Q4",
      "--track",
      "--out",
      join(scratch, "solution.csv"),
    ],
  ]) {
    execFileSync(process.execPath, [COMMAND, ...args], {
      env: { ...process.env, OPENMAM_SAVE_COMPILED: "1" },
      stdio: "pipe",
    });
  }
} catch (error) {
  console.warn(`The built command cannot run the example: ${(error as { stderr?: Buffer }).stderr}`);
} finally {
  rmSync(scratch, { recursive: true });
}
