import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { InputError } from "../../schemas/errors.js";
import type { Cycle } from "../../schemas/files/scenario.js";

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false; // A word may be too long for a path, or lead through a file
  }
}

function isScript(path: string): boolean {
  const [handle, start] = [openSync(path, "r"), Buffer.alloc(2)];
  readSync(handle, start);
  closeSync(handle);
  return start.toString() === "#!";
}

/** The files that a command rests on: its program, any that its words name, and its `files`. A binary on the PATH is the machine's. */
export function commandFiles({ command = [], files }: Cycle, pathTo: (file: string) => string): Map<string, string> {
  const named = command.flatMap((word) => [word, word.replace(/^-[^=]*=/, "")]).filter((word) => isFile(pathTo(word)));
  const paths = new Map([...named, ...files].map((file) => [file, pathTo(file)]));
  const [program] = command;
  const folders = basename(program) === program ? (process.env.PATH ?? "").split(delimiter) : [];
  const onPath = folders.map((folder) => pathTo(join(folder, program))).find(isFile);
  return onPath && isScript(onPath) ? paths.set(`${program} on the PATH`, onPath) : paths;
}

const LAST_LINES = 5;
const KEPT_CHARACTERS = 2 ** 14;
const IS_WINDOWS = process.platform === "win32";
const ENDINGS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ends the command and all that it started. */
function endGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // They have all ended.
  }
}

/** In a group of its own a command hears no Ctrl-C, so it is ended with this process. Gives the way to stop watching. */
function endWithUs(child: ChildProcess): () => void {
  const end = (): void => endGroup(child);
  const onSignal = (signal: NodeJS.Signals): void => {
    end();
    // Listening has taken the place of the signal's own effect.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  process.once("exit", end);
  for (const signal of ENDINGS) process.prependOnceListener(signal, onSignal);
  return () => {
    process.off("exit", end);
    for (const signal of ENDINGS) process.off(signal, onSignal);
  };
}

/** No shell reads the command. What it prints is shown only if it fails. */
export function call(program: string, words: readonly string[], cwd: string, seconds: number): Promise<void> {
  const child = spawn(program, words, { cwd, detached: !IS_WINDOWS, stdio: ["ignore", "ignore", "pipe"] });
  const release = endWithUs(child);
  let [stderr, isLate] = ["", false];
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-KEPT_CHARACTERS);
  });
  const timer = setTimeout(() => {
    isLate = true;
    endGroup(child);
    child.stderr.destroy();
  }, 1000 * seconds);
  return new Promise<void>((resolve, reject) => {
    child.on("error", ({ code }: NodeJS.ErrnoException) => {
      const problem = `"${program}" cannot be started (${code}). Name a program on the PATH, or give its path.`;
      reject(new InputError(problem, { path: ["cycle", "command"] }));
    });
    child.on("close", (status, signal) => {
      if (status === 0 && !isLate) return resolve();
      const how = isLate
        ? `ran for more than ${seconds} s. Raise cycle.timeout`
        : `ended with ${signal ?? `status ${status}`}`;
      reject(new Error(`${program} ${how}.\n${stderr.trim().split("\n").slice(-LAST_LINES).join("\n")}`.trim()));
    });
  }).finally(() => {
    clearTimeout(timer);
    release();
  });
}
