import { type BuildOptions, build } from "esbuild";

/** The files of `openmam explore`. Built for a browser, so that an import from Node fails the build. */
export async function buildExplorer(shared: BuildOptions): Promise<void> {
  const options: BuildOptions = {
    ...shared,
    bundle: true,
    platform: "browser",
    target: "es2023",
    format: "iife",
    minify: true,
    legalComments: "eof",
  };
  await Promise.all([
    build({
      ...options,
      entryPoints: { "explorer-page": "explorer/page/index.ts", "explorer-style": "explorer/page/styles/index.css" },
    }),
    // As a function, from whose text the page starts its workers. A page opened from disk cannot start one from a file.
    build({
      ...options,
      entryPoints: { "explorer-worker": "explorer/worker/index.ts" },
      banner: { js: "self.OPENMAM_WORKER = function () {" },
      footer: { js: "};" },
    }),
  ]);
}
