import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const COMMAND: string = resolve("dist", "openmam.cjs");
export const SCRATCH: string = mkdtempSync(join(tmpdir(), "openmam-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

// Settings such as extra certificates slow every start of Node, and would flatter the ratios.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

/** The wall time of one Node process, in milliseconds. */
export function time(...args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: SCRATCH, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return performance.now() - start;
}

export function start(...args: string[]): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, args, { cwd: SCRATCH, env });
}

/** The wall time of Node processes that start together. */
export function timeTogether(...commands: string[][]): number {
  const script = `for (const args of ${JSON.stringify(commands)}) require("child_process").spawn(process.execPath, args, { stdio: "ignore" }).on("close", (status) => { if (status !== 0) process.exitCode = 1; });`;
  return time("-e", script);
}

/** The time of one process, with its peak resident memory, threads included. */
export function timeAndMemory(...args: string[]): { ms: number; megabytes: number } {
  const hook =
    'if (require("worker_threads").isMainThread) process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)));';
  writeFileSync(join(SCRATCH, "peak.cjs"), hook);
  const ms = time("--require", "./peak.cjs", ...args);
  return { ms, megabytes: (Number(readFileSync(join(SCRATCH, "peak"), "utf8")) * 1024) / 1e6 };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of each measure. They take turns, so that a slow spell of the machine falls on all alike. */
export function medians<K extends string>(
  rounds: number,
  measures: Readonly<Record<K, () => number>>,
): Record<K, number> {
  const entries = Object.entries<() => number>(measures);
  const samples = Array.from({ length: rounds }, () => entries.map(([, measure]) => measure()));
  return Object.fromEntries(entries.map(([name], j) => [name, median(samples.map((round) => round[j]))])) as Record<
    K,
    number
  >;
}

export function clear(...folders: string[]): void {
  for (const folder of folders) rmSync(join(SCRATCH, folder), { recursive: true, force: true });
}

export function report(
  what: string,
  value: number,
  target: { readonly most?: number; readonly least?: number; readonly aim?: number },
  detail: string,
): void {
  const met = value <= (target.most ?? value) && value >= (target.least ?? value);
  const bound = target.most === undefined ? `at least ${target.least}` : `at most ${target.most}`;
  const verdict = (target.most ?? target.least) === undefined ? "" : `${bound.padEnd(13)} ${met ? "met" : "MISSED"}`;
  const further =
    target.aim === undefined ? "" : `; the further aim of ${target.aim} is ${value <= target.aim ? "met" : "missed"}`;
  console.log(`${what.padEnd(52)} ${value.toFixed(2).padStart(7)}  ${verdict.padEnd(20)}  ${detail}${further}`);
}
