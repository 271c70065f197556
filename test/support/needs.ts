import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { describe, it } from "vitest";

/** `describe` if the thing is there. Otherwise the suite skips with a notice, or in CI fails. */
export function needing(what, present) {
  return (title, suite) => {
    if (present) return describe(title, suite);
    if (process.env.CI) {
      return it(title, () => {
        throw new Error(`CI must have ${what}`);
      });
    }
    process.stderr.write(`SKIPPED "${title}": it needs ${what}.\n`);
    return it.skip(title, () => {});
  };
}

export const DATA = resolve(process.env.OPENMAM_DATA ?? "");
export const withData = needing("the public data (set OPENMAM_DATA)", process.env.OPENMAM_DATA && existsSync(DATA));
export const withShell = needing("bash", spawnSync("bash", ["--version"]).status === 0);
