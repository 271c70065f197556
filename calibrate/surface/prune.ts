import { inverse, Matrix } from "ml-matrix";

/**
 * Drops terms from a fitted sum, the least useful first, and refits the rest, for as long as the sum of squared changes
 * in its values stays within `allowance`. `gram` is the terms' cross-products. Dropped terms have a weight of 0.
 */
export function pruner(gram: Matrix): (weights: readonly number[], allowance: number) => number[] {
  const size = Matrix.columnVector(gram.diag().map(Math.sqrt));
  const scale = size.mmul(size.transpose());
  const whole = inverse(gram.clone().div(scale)).div(scale).to2DArray();
  return (weights, allowance) => {
    let [kept, inverted, left] = [[...weights], whole, allowance];
    const open = new Set(weights.keys());
    while (open.size > 0) {
      // What least squares loses without a term (Hassibi and Stork, 1993).
      const cost = (j: number): number => kept[j] ** 2 / inverted[j][j];
      const least = [...open].reduce((best, j) => (cost(j) < cost(best) ? j : best));
      left -= cost(least);
      if (left < 0) break;
      open.delete(least);
      const pivot = inverted[least];
      const dropped = kept[least];
      kept = kept.map((weight, j) => (open.has(j) ? weight - (dropped * pivot[j]) / pivot[least] : 0));
      inverted = inverted.map((row, i) => row.map((cell, j) => cell - (pivot[i] * pivot[j]) / pivot[least]));
    }
    return kept;
  };
}
