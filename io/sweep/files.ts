import type { Design } from "../../pipeline/sweep/designs.js";
import type { Output } from "../../pipeline/sweep/outputs.js";
import { csvCell } from "../csv-cell.js";
import type { SensitivityRow } from "./findings.js";
import type { Tally } from "./tally.js";

const LINES_AT_ONCE = 1000;

function line(cells: readonly unknown[]): string {
  const text = (cell: unknown): string => {
    if (typeof cell === "number") return Number.isNaN(cell) ? "" : String(cell);
    return cell === undefined || cell === null ? "" : csvCell(typeof cell === "string" ? cell : JSON.stringify(cell));
  };
  return `${cells.map(text).join(",")}\n`;
}

/** A row for each point, in pieces so that the whole is never in memory. An empty factor is the scenario's own value. */
export function* resultsCsv(
  { factors, points }: Design,
  outputs: readonly Output[],
  { values, errors }: Tally,
): Iterable<string> {
  let text = line([...factors.map(({ path }) => path), ...outputs.map(({ name }) => name), "error"]);
  let index = 0;
  for (const point of points()) {
    text += line([...point, ...values.map((output) => output[index]), errors.get(index)]);
    if (++index % LINES_AT_ONCE > 0) continue;
    yield text;
    text = "";
  }
  yield text;
}

export function sensitivityCsv(rows: readonly SensitivityRow[]): string {
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map(line).join("");
}
