import { Matrix } from "ml-matrix";
import { Labelled } from "./labelled.js";

const TOLERANCE = 1e-10;
const MOST_ROUNDS = 5000;

/** Scales the rows and columns of `prior` in turn until they add to the given totals (Stone's RAS). No cell may be negative. */
export function ras(
  prior: Labelled,
  rowTotal: (row: string) => number,
  columnTotal: (column: string) => number,
): Labelled {
  const { rows, columns } = prior;
  const cells = new Matrix(rows.map((row) => columns.map((column) => prior.get(row, column))));
  const [ofRows, ofColumns] = [rows.map(rowTotal), columns.map(columnTotal)];
  const factors = (wanted: readonly number[], sums: readonly number[]): number[] =>
    wanted.map((total, i) => (total === sums[i] ? 1 : total / sums[i]));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const byRow = factors(ofRows, cells.sum("row"));
    const byColumn = factors(ofColumns, cells.mulColumnVector(byRow).sum("column"));
    cells.mulRowVector(byColumn);
    if (![...byRow, ...byColumn].every((factor) => Math.abs(factor - 1) < TOLERANCE)) continue;
    const [rowAt, columnAt] = [rows, columns].map((labels) => new Map(labels.map((label, i) => [label, i])));
    return Labelled.from(rows, columns, (row, column) =>
      cells.get(rowAt.get(row) as number, columnAt.get(column) as number),
    );
  }
  throw new Error("RAS cannot meet these totals: they disagree, or ask for a flow where the matrix has none");
}
