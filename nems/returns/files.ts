import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeFolder } from "../../io/write/results.js";
import { NEMS_YEARS } from "../layout/years.js";
import { type Economy, FILES, ROWS } from "./rows.js";

/** Nine digits give back every number of single precision. */
export function singleText(value: number): string {
  return String(Number(Math.fround(value).toPrecision(9)));
}

/** In any letter case, since EViews writes them in lower case. */
export function removeReturnedFiles(folder: string): void {
  for (const name of readdirSync(folder)) if (FILES.includes(name.toUpperCase())) rmSync(join(folder, name));
}

export function writeReturnedFiles(folder: string, economy: Economy): void {
  const lines = ROWS.map(({ name }, row) => {
    const y = economy[row].findIndex((value) => !Number.isFinite(Math.fround(value)));
    if (y >= 0) throw new Error(`${name} has no finite value in ${NEMS_YEARS[y]}. Check the scenario's plug-ins.`);
    return [name, ...economy[row].map(singleText)];
  });
  const textOf = (file: string): string =>
    [["obs", ...NEMS_YEARS], ...lines.filter((_, row) => ROWS[row].file === file)]
      .map((cells) => `${cells.join(",")}\r\n`)
      .join("");
  writeFolder(
    folder,
    FILES.map((file) => [file, textOf(file)]),
  );
}
