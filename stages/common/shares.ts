import type { Outcome } from "../../schemas/arrow/outcome.js";
import type { Path } from "../../schemas/dimensions/years.js";

/** Divides `whole` in proportion to `claims`, in the baseline and in the scenario. The paths may have any length. */
export function sharedOut(whole: Outcome, claims: readonly Outcome[]): Outcome[] {
  const baselines = inProportion(
    whole.baseline,
    claims.map(({ baseline }) => baseline),
  );
  const values = inProportion(
    whole.value,
    claims.map(({ value }) => value),
  );
  return baselines.map((baseline, i) => ({ baseline, value: values[i] }));
}

export function inProportion(whole: Path, claims: readonly Path[]): Path[] {
  const parts = claims.map(() => whole.slice());
  for (let t = 0; t < whole.length; t++) {
    let sum = 0;
    for (let i = 0; i < claims.length; i++) sum += claims[i][t];
    for (let i = 0; i < claims.length; i++) parts[i][t] *= sum === 0 ? 0 : claims[i][t] / sum;
  }
  return parts;
}
