// Starts the command's bundle from V8's compiled form of it, which saves much of the start-up time. That form is made
// on this machine, since V8 accepts one from another release of Node and then crashes.
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { writeAtomically } from "../cache/atomic.js";
import { seal, unseal } from "../cache/envelope.js";
import { digest } from "../cache/node-host.js";

/** By bundle: `commands` has all, and the others one each. The build fills this in (scripts/build.ts). */
declare const BUNDLE_DIGESTS: Readonly<Record<string, string>>;

const NAME = Object.keys(BUNDLE_DIGESTS).find((name) => name === process.argv[2]) ?? "commands";
const [BUNDLE, BUNDLE_DIGEST] = [join(__dirname, `${NAME}.cjs`), BUNDLE_DIGESTS[NAME]];

/** V8 compiles only the functions that were called, so each command has a file. A new build takes over the old one's. */
function compiledFile(command: string): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const folder = join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "openmam");
  return join(
    folder,
    [process.version, process.platform, process.arch, digest(BUNDLE).slice(0, 12), command].join("-"),
  );
}

/** The compiled form is only a saving, so no fault of it stops the command. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const command = /^[a-z]+$/.exec(process.argv[2] ?? "")?.[0];
const file = command && attempt(() => compiledFile(command));
const cachedData = file ? attempt(() => unseal(BUNDLE_DIGEST, readFileSync(file), digest)?.blobs[0]) : undefined;
const script = new Script(readFileSync(BUNDLE, "utf8"), { filename: BUNDLE, cachedData });
if (file && (!cachedData || script.cachedDataRejected)) {
  const sealed = (): Uint8Array[] => seal(BUNDLE_DIGEST, { header: null, blobs: [script.createCachedData()] }, digest);
  process.on("exit", (status) => status === 0 && attempt(() => writeAtomically([[file, sealed()]])));
}
script.runInThisContext()(require, module, pathToFileURL(BUNDLE).href);
