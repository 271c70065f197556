import { overYears, type Path } from "../../schemas/dimensions/years.js";

/**
 * The percent change in a price for each percent in the price upstream of it, when each dollar upstream
 * adds `passThrough` dollars. Both paths are baselines in one unit. At most 1, so that no price turns negative.
 */
export function upstreamShare(passThrough: number, upstream: Path, downstream: Path): Path {
  return overYears((t) => Math.min(1, (passThrough * upstream[t]) / downstream[t]));
}
