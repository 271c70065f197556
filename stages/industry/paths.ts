import { blankPath, overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";

/** The log of one plus a deviation. */
export function logRatio(deviation: Path): Path {
  const path = blankPath();
  for (let t = 0; t < path.length; t++) path[t] = Math.log1p(deviation[t]);
  return path;
}

/** The mean of some paths, with weights that change by year. It is 0 where they add to 0. */
export function meanBy(weights: readonly Path[]): (paths: readonly Path[]) => Path {
  const total = sumOf(weights);
  const shares = weights.map((weight) => overYears((t) => (total[t] === 0 ? 0 : weight[t] / total[t])));
  return (paths) => {
    const mean = blankPath().fill(0);
    for (let i = 0; i < shares.length; i++) for (let t = 0; t < mean.length; t++) mean[t] += shares[i][t] * paths[i][t];
    return mean;
  };
}

/** What a member of a group gains, beyond `alike`, when it wants `own` more and the group, whose total is held, wants `mean` more. */
export function shiftOf(alike: Path, own: Path, mean: Path): Path {
  const path = blankPath();
  for (let t = 0; t < path.length; t++) path[t] = (alike[t] * (own[t] - mean[t])) / (1 + mean[t]);
  return path;
}
