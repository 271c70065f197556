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
// Stepping a little past each row's solution saves a tenth of the sweeps.
const OVERSHOOT = 1.05;
const UNSOLVABLE = "the input-output table has no solution: some industries use more than they make";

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

// Positions are worked on four at a time, so that their sums stay in the processor's registers.
const LANES = 4;

export function product(matrix: Sparse, lists: Lists): number[][] {
  const rows = matrix.starts.length - 1;
  const [x, sums] = [lists.length, rows].map((count) => new Float64Array(LANES * count));
  const result = Array.from({ length: rows }, () => lists[0].slice());
  for (let first = 0; first < lists[0].length; first += LANES) {
    gather(lists, first, x);
    for (let i = 0; i < rows; i++) rowTimes(matrix, i, x, sums, LANES * i);
    scatter(sums, first, result);
  }
  return result;
}

/** Solves x = r A x + f by Gauss-Seidel, where r scales the rows. */
export function solveLeontief(a: Sparse, f: Lists, r?: Lists): number[][] {
  const own = diagonalOf(a);
  const [given, scalers, gains] = [0, 1, 0].map((fill) => new Float64Array(LANES * f.length).fill(fill));
  const result = f.map((list) => list.slice());
  for (let first = 0; first < f[0].length; first += LANES) {
    gather(f, first, given);
    if (r) gather(r, first, scalers);
    const x = given.slice();
    if (!fillGains(gains, own, scalers)) throw new Error(UNSOLVABLE);
    for (let sweeps = 1; !sweep(a, x, scalers, given, gains); sweeps++)
      if (sweeps === MOST_SWEEPS) throw new Error(UNSOLVABLE);
    scatter(x, first, result);
  }
  return result;
}

function diagonalOf({ starts, columns, values }: Sparse): Float64Array {
  return new Float64Array(starts.length - 1).map((_, i) => {
    const at = columns.subarray(starts[i], starts[i + 1]).indexOf(i);
    return at < 0 ? 0 : values[starts[i] + at];
  });
}

/** How far to step for each unit that a row misses by. Allowing for its use of itself saves a third of the sweeps. */
function fillGains(gains: Float64Array, own: Float64Array, scalers: Float64Array): boolean {
  for (let at = 0; at < gains.length; at++) {
    const left = 1 - scalers[at] * own[at >> 2];
    if (left <= 0) return false;
    gains[at] = OVERSHOOT / left;
  }
  return true;
}

// Each hot loop stands alone, so that V8 compiles it quickly.
function gather(lists: Lists, first: number, lanes: Float64Array): void {
  const count = Math.min(LANES, lists[0].length - first);
  lanes.fill(0);
  for (let i = 0; i < lists.length; i++) for (let k = 0; k < count; k++) lanes[LANES * i + k] = lists[i][first + k];
}

function scatter(lanes: Float64Array, first: number, lists: number[][]): void {
  const count = Math.min(LANES, lists[0].length - first);
  for (let i = 0; i < lists.length; i++) for (let k = 0; k < count; k++) lists[i][first + k] = lanes[LANES * i + k];
}

function rowTimes(
  { starts, columns, values }: Sparse,
  i: number,
  x: Float64Array,
  sums: Float64Array,
  at: number,
): void {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let cell = starts[i], end = starts[i + 1]; cell < end; cell++) {
    const value = values[cell];
    const from = columns[cell] << 2;
    a += value * x[from];
    b += value * x[from + 1];
    c += value * x[from + 2];
    d += value * x[from + 3];
  }
  sums[at] = a;
  sums[at + 1] = b;
  sums[at + 2] = c;
  sums[at + 3] = d;
}

const [SUMS, STEPS, SIZES] = [0, 0, 0].map(() => new Float64Array(LANES));

/** True once every lane has settled. */
function sweep(a: Sparse, x: Float64Array, scalers: Float64Array, given: Float64Array, gains: Float64Array): boolean {
  STEPS.fill(0);
  SIZES.fill(0);
  for (let i = 0; i < a.starts.length - 1; i++) {
    rowTimes(a, i, x, SUMS, 0);
    update(x, LANES * i, scalers, given, gains);
  }
  return STEPS.every((moved, k) => moved <= TOLERANCE * SIZES[k] && SIZES[k] < Number.POSITIVE_INFINITY);
}

function update(x: Float64Array, at: number, scalers: Float64Array, given: Float64Array, gains: Float64Array): void {
  for (let k = 0; k < LANES; k++) {
    const step = gains[at + k] * (scalers[at + k] * SUMS[k] + given[at + k] - x[at + k]);
    x[at + k] += step;
    STEPS[k] = Math.max(STEPS[k], Math.abs(step));
    if (Math.abs(x[at + k]) > SIZES[k]) SIZES[k] = Math.abs(x[at + k]);
  }
}
