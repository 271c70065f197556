import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** For the tests and the bench. Undefined if there is none on the PATH. */
export const CHROMIUM: string | undefined = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((directory) => ["chromium", "chromium-browser"].map((name) => join(directory, name)))
  .find(existsSync);
