import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { subtract } from "../dense.js";

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (vector: Float64Array): number => Math.sqrt(dot(vector, vector));

// With columns of unit length, rounding leaves about 1e-15 of a direction that is not there. NIST's Filip has 6e-10.
const WEAKEST = 1e-12;

/**
 * Columns factored as QR by Householder reflections. A search for estimates factors thousands of small matrices, which
 * typed columns make several times cheaper than ml-matrix's rows.
 */
export class Factored {
  /** The lengths of the columns. */
  readonly lengths: readonly number[];
  readonly #mirrors: Float64Array[] = [];
  /** The columns of R. */
  readonly #upper: Float64Array[] = [];

  constructor(columns: readonly Float64Array[]) {
    this.lengths = columns.map(norm);
    for (const [j, column] of columns.entries()) {
      const mirror = this.#reflected(column);
      const upper = mirror.slice(0, j + 1);
      upper[j] = (mirror[j] > 0 ? -1 : 1) * norm(mirror.fill(0, 0, j));
      mirror[j] -= upper[j];
      const length = norm(mirror) || 1;
      for (let i = j; i < mirror.length; i++) mirror[i] /= length;
      this.#mirrors.push(mirror);
      this.#upper.push(upper);
    }
  }

  #reflected(vector: Float64Array): Float64Array {
    const result = vector.slice();
    for (const mirror of this.#mirrors) subtract(result, mirror, 2 * dot(mirror, result));
    return result;
  }

  /** The part of a vector that the columns explain, in an orthonormal basis. */
  explained(vector: Float64Array): Float64Array {
    return this.#reflected(vector).slice(0, this.lengths.length);
  }

  /** The length of the rest. */
  unexplained(vector: Float64Array): number {
    return norm(this.#reflected(vector).subarray(this.lengths.length));
  }

  /** The weights of the columns that come nearest to `target`. A column that repeats earlier ones gets none. */
  solve(target: Float64Array): Float64Array {
    const weights = this.explained(target);
    for (let j = weights.length - 1; j >= 0; j--) {
      const upper = this.#upper[j];
      weights[j] = Math.abs(upper[j]) > WEAKEST * this.lengths[j] ? weights[j] / upper[j] : 0;
      for (let i = 0; i < j; i++) weights[i] -= weights[j] * upper[i];
    }
    return weights;
  }

  /** The columns that take part in a combination that comes to nothing. */
  dependent(): number[] {
    const { diagonal, rightSingularVectors } = this.#decomposed();
    const lost = diagonal.flatMap((size, k) => (size > WEAKEST ? [] : k));
    return diagonal.flatMap((_, j) => (lost.some((k) => Math.abs(rightSingularVectors.get(j, k)) > 1e-6) ? j : []));
  }

  /** A matrix whose product with its own transpose is the inverse of X'X. */
  inverseRoot(): Matrix {
    const { diagonal, rightSingularVectors } = this.#decomposed();
    return rightSingularVectors.divRowVector(diagonal).divColumnVector([...this.lengths]);
  }

  #decomposed(): SingularValueDecomposition {
    const { lengths } = this;
    const rows = lengths.map((_, i) => this.#upper.map((column, j) => (column[i] ?? 0) / (lengths[j] || 1)));
    return new SingularValueDecomposition(new Matrix(rows));
  }
}
