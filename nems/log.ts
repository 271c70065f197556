import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { VERSION } from "../io/version.js";

export const LOG_FILE = "OPENMAM.LOG";

export type Log = (line: string) => void;

/** Opens a step's entry. Lines go to disk as they come, since NEMS shows none and may kill the step. */
export function startLog(folder: string): Log {
  const log: Log = (line) => {
    try {
      appendFileSync(join(folder, LOG_FILE), `${line}\r\n`);
    } catch {
      // A log that another program holds open must not leave the last cycle's files in place.
    }
  };
  log(`== ${new Date().toISOString()} openmam ${VERSION} nems step`);
  return log;
}
