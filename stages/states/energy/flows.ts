// Who supplies whom with power and coal. Each matrix has, for each buying state, the shares of its suppliers.
import { balance, kernelOf, sharesOf } from "../../../numerics/gravity.js";
import { sumBy } from "../../../numerics/sum.js";
import { STATE_CODES } from "../../../schemas/dimensions/states.js";

const ISLANDS = ["AK", "HI"].map((code) => STATE_CODES.indexOf(code));

/** `made` and `sold` are shares of the nation. Alaska and Hawaii have grids of their own. */
export function powerFlows(
  distances: Float64Array,
  made: Float64Array,
  sold: Float64Array,
  decay: number,
  homeBias: number,
): Float64Array {
  const n = made.length;
  const kernel = kernelOf(distances, decay, homeBias);
  for (const k of ISLANDS) for (let l = 0; l < n; l++) if (l !== k) kernel[l * n + k] = kernel[k * n + l] = 0;
  const onGrid = (shares: Float64Array): number => sumBy(shares.keys(), (k) => (ISLANDS.includes(k) ? 0 : shares[k]));
  const scale = onGrid(sold) / onGrid(made);
  const supply = made.map((share, k) => (ISLANDS.includes(k) ? sold[k] : share * scale));
  return sharesOf(kernel, balance(kernel, supply, sold));
}

/** Every state's mines sell the same part of their coal abroad. */
export function coalFlows(
  distances: Float64Array,
  mined: Float64Array,
  burned: Float64Array,
  decay: number,
): Float64Array {
  const kernel = kernelOf(distances, decay, 1);
  const scale = sumBy(burned, Number) / sumBy(mined, Number);
  const supply = mined.map((share) => share * scale);
  return sharesOf(kernel, balance(kernel, supply, burned));
}
