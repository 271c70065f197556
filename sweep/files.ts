import { csvLine } from "../io/write/csv-cell.js";
import type { Design } from "./designs.js";
import type { Output } from "./outputs.js";
import type { Tally } from "./tally.js";

const LINES_AT_ONCE = 1000;

/** A row for each point, in pieces so that the whole is never in memory. An empty factor is the scenario's own value. */
export function* resultsCsv(
  { factors, points }: Design,
  outputs: readonly Output[],
  { values, errors }: Tally,
): Iterable<string> {
  const names = outputs.map(({ name }) => name);
  let text = csvLine([...factors.map(({ path }) => path), ...names, "error", names.includes("id") ? "point_id" : "id"]);
  let index = 0;
  for (const point of points()) {
    text += csvLine([...point, ...values.map((output) => output[index]), errors.get(index), index + 1]);
    if (++index % LINES_AT_ONCE > 0) continue;
    yield text;
    text = "";
  }
  yield text;
}
