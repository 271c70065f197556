import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../io/installation.js";
import { html } from "../report/html.js";
import { STYLE } from "../report/page.js";
import type { Study } from "./messages.js";

export const INDEX = "index.html";
const BUILT = ["explorer-page.js", "explorer-worker.js", "explorer-style.css"];

/**
 * The page can ask for nothing but its own scripts and styles. Workers start from a blob, which puts them under the
 * same policy on any host. They compile the equations, plug-ins and a hash, which counts as `eval`.
 */
const POLICY =
  "default-src 'none'; script-src 'self' 'unsafe-eval'; worker-src blob:; style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

const PAGE = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,"><title>OpenMAM</title><style>${STYLE}</style><link rel="stylesheet" href="explorer-style.css">
<script defer src="explorer-study.js"></script><script defer src="explorer-worker.js"></script><script defer src="explorer-page.js"></script>
</head><body>
<button id="skip" type="button">Skip to the results</button>
<aside id="side" aria-label="Levers">
<button id="sheet" type="button" aria-expanded="false" aria-controls="levers">Examples and levers</button>
<div id="levers"></div>
</aside>
<main id="results" tabindex="-1">
<header id="bar"></header>
<div id="sections"><p id="loading">Loading the model.<noscript> It needs JavaScript.</noscript></p></div>
<footer>Made with OpenMAM, an open model on public data. Its coefficients are its own: these are not results of EIA or of the Federal Reserve. It runs in this browser, and sends nothing anywhere.</footer>
</main>
<div id="rule" hidden></div><div id="tip" role="status" hidden></div>
</body></html>
`;

/** The page's files, by name. */
export function siteFiles(study: Study): Map<string, Uint8Array> {
  return new Map([
    [INDEX, Buffer.from(PAGE.text)],
    // A script, since a page opened from disk cannot fetch a file.
    ["explorer-study.js", Buffer.from(`self.OPENMAM_STUDY = ${JSON.stringify(JSON.stringify(study))};\n`)],
    ...BUILT.map((name) => [name, readFileSync(join(PACKAGE_ROOT, "dist", name))] as const),
  ]);
}
