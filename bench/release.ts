import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { SCRATCH } from "./measure.js";

/** The release of format 1, which speeds are set against. */
export const RELEASE = "4fa7092";

/** That commit's command, built from git's history on first use, with today's packages. */
export function releaseCommand(): string {
  const folder = join(SCRATCH, "release");
  if (!existsSync(folder)) {
    mkdirSync(folder);
    execFileSync("git", ["archive", "--output", join(folder, "source.tar"), RELEASE]);
    execFileSync("tar", ["xf", "source.tar"], { cwd: folder });
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
    execFileSync("npm", ["run", "build"], { cwd: folder, shell: process.platform === "win32" });
  }
  return join(folder, "dist", "openmam.cjs");
}
