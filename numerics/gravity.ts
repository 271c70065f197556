// Trade among n places: the flow from k to l is origin[k] × kernel[l, k] × a factor of l. Matrices go by destination.

const TOLERANCE = 1e-7;
const MOST_ROUNDS = 20_000;

/** How easily each pair trades: a power of their distance, and `homeBias` times that within a place. */
export function kernelOf(distances: Float64Array, decay: number, homeBias: number): Float64Array {
  const n = Math.sqrt(distances.length);
  const kernel = new Float64Array(distances.length);
  // Distances are the same both ways, and powers are slow.
  for (let l = 0; l < n; l++) {
    for (let k = 0; k < l; k++)
      kernel[l * n + k] = kernel[k * n + l] = Math.exp(-decay * Math.log(distances[l * n + k]));
    kernel[l * n + l] = homeBias * distances[l * n + l] ** -decay;
  }
  return kernel;
}

/** Each origin's share of each destination's purchases. */
export function sharesOf(kernel: Float64Array, origins: Float64Array): Float64Array {
  const n = origins.length;
  const [shares, sums] = [new Float64Array(n * n), new Float64Array(n)];
  timesColumn(kernel, origins, sums);
  for (let l = 0; l < n; l++)
    for (let k = 0; k < n; k++) shares[l * n + k] = sums[l] && (kernel[l * n + k] * origins[k]) / sums[l];
  return shares;
}

/** The origins' factors at which each place sells its `supply` and buys its `demand`. The two must have one total. */
export function balance(kernel: Float64Array, supply: Float64Array, demand: Float64Array): Float64Array {
  const n = supply.length;
  const [origins, reach, perUnit] = [supply.slice(), new Float64Array(n), new Float64Array(n)];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    timesColumn(kernel, origins, perUnit);
    for (let l = 0; l < n; l++) perUnit[l] = demand[l] && demand[l] / perUnit[l];
    rowTimes(perUnit, kernel, reach);
    let worst = 0;
    for (let k = 0; k < n; k++) {
      if (supply[k] === 0) continue;
      const miss = supply[k] / (origins[k] * reach[k]);
      worst = Math.max(worst, Math.abs(miss - 1));
      // Overshooting small misses cuts the rounds to a third.
      origins[k] *= Math.abs(miss - 1) < 0.1 ? 1 + 1.7 * (miss - 1) : miss;
    }
    if (worst < TOLERANCE) return origins;
  }
  throw new Error("trade cannot be balanced: supply and demand differ in total");
}

/** out = M x, for a square M. */
export function timesColumn(matrix: Float64Array, x: Float64Array, out: Float64Array): void {
  const n = x.length;
  for (let l = 0; l < n; l++) {
    // Three sums, since each addition must wait for the one before.
    let a = 0;
    let b = 0;
    let c = 0;
    let k = 0;
    const row = l * n;
    for (; k + 2 < n; k += 3) {
      a += matrix[row + k] * x[k];
      b += matrix[row + k + 1] * x[k + 1];
      c += matrix[row + k + 2] * x[k + 2];
    }
    for (; k < n; k++) a += matrix[row + k] * x[k];
    out[l] = a + b + c;
  }
}

/** out = x M. */
export function rowTimes(x: Float64Array, matrix: Float64Array, out: Float64Array): void {
  const n = x.length;
  for (let k = 0; k < n; k++) {
    let a = 0;
    let b = 0;
    let c = 0;
    let l = 0;
    for (; l + 2 < n; l += 3) {
      a += x[l] * matrix[l * n + k];
      b += x[l + 1] * matrix[(l + 1) * n + k];
      c += x[l + 2] * matrix[(l + 2) * n + k];
    }
    for (; l < n; l++) a += x[l] * matrix[l * n + k];
    out[k] = a + b + c;
  }
}
