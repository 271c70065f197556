/** A matrix that holds only its cells that are not zero, row by row. */
export interface Sparse {
  /** Where each row's cells start, and then where the last ends. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** A list of numbers for each row or column of a matrix, such as a value a year. Each position is a problem of its own. */
export type Lists = readonly (readonly number[])[];

// The largest step, against the largest value at its position, that counts as settled.
const TOLERANCE = 1e-7;
const MOST_SWEEPS = 200;

/** The cell at row `i` and column `j` is `cells[rows[i] + columns[j]]`. A row of -1 is empty. */
export function sparseFrom(cells: Float64Array, rows: readonly number[], columns: readonly number[]): Sparse {
  const most = rows.length * columns.length;
  const matrix = {
    starts: new Int32Array(rows.length + 1),
    columns: new Int32Array(most),
    values: new Float64Array(most),
  };
  const offsets = Int32Array.from(columns);
  for (let i = 0; i < rows.length; i++)
    matrix.starts[i + 1] =
      rows[i] < 0 ? matrix.starts[i] : appendRow(matrix, matrix.starts[i], cells, rows[i], offsets);
  return matrix;
}

function appendRow(
  { columns, values }: Sparse,
  start: number,
  cells: Float64Array,
  row: number,
  offsets: Int32Array,
): number {
  let end = start;
  for (let j = 0; j < offsets.length; j++) {
    if (cells[row + offsets[j]] === 0) continue;
    columns[end] = j;
    values[end++] = cells[row + offsets[j]];
  }
  return end;
}

export function product(matrix: Sparse, lists: Lists): number[][] {
  const [x, sum] = [flat(lists), new Float64Array(lists[0].length)];
  return Array.from({ length: matrix.starts.length - 1 }, (_, i) => {
    rowTimes(matrix, i, x, sum);
    return listOf(sum, 0, lists[0]);
  });
}

/** Solves x = r A x + f by Gauss-Seidel, where r scales the rows. */
export function solveLeontief(a: Sparse, f: Lists, r?: Lists): number[][] {
  const width = f[0].length;
  const [given, x] = [flat(f), flat(f)];
  const scalers = r ? flat(r) : new Float64Array(x.length).fill(1);
  const [sum, step, size] = [0, 0, 0].map(() => new Float64Array(width));
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    step.fill(0);
    for (let i = 0; i < f.length; i++) {
      rowTimes(a, i, x, sum);
      update(x, i * width, sum, scalers, given, step, size);
    }
    if (step.every((moved, k) => moved <= TOLERANCE * size[k] && size[k] < Number.POSITIVE_INFINITY))
      return f.map((list, i) => listOf(x, i * width, list));
  }
  throw new Error("the input-output table has no solution: some industries use more than they make");
}

function flat(lists: Lists): Float64Array {
  const numbers = new Float64Array(lists.length * lists[0].length);
  for (let i = 0; i < lists.length; i++) numbers.set(lists[i], i * lists[i].length);
  return numbers;
}

// Each hot loop stands alone, so that V8 compiles it quickly.
function listOf(numbers: Float64Array, start: number, like: readonly number[]): number[] {
  const list = like.slice();
  for (let k = 0; k < list.length; k++) list[k] = numbers[start + k];
  return list;
}

function rowTimes({ starts, columns, values }: Sparse, i: number, x: Float64Array, sum: Float64Array): void {
  const width = sum.length;
  sum.fill(0);
  for (let cell = starts[i]; cell < starts[i + 1]; cell++) {
    const value = values[cell];
    const from = columns[cell] * width;
    for (let k = 0; k < width; k++) sum[k] += value * x[from + k];
  }
}

function update(
  x: Float64Array,
  start: number,
  sum: Float64Array,
  scalers: Float64Array,
  given: Float64Array,
  step: Float64Array,
  size: Float64Array,
): void {
  for (let k = 0; k < sum.length; k++) {
    const next = scalers[start + k] * sum[k] + given[start + k];
    step[k] = Math.max(step[k], Math.abs(next - x[start + k]));
    size[k] = Math.max(size[k], Math.abs(next));
    x[start + k] = next;
  }
}
