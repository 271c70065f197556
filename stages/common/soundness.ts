import type { Outcome } from "../../schemas/arrow/outcome.js";
import { YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";

/** Refuses a scenario so large that a linear equation takes a level below zero. */
export function refuseNegative(what: string, { value }: Outcome): void {
  const t = value.findIndex((level) => level < 0);
  if (t < 0) return;
  throw new InputError(
    `the scenario is too large for this model: ${what} would be negative in ${YEARS[t]}. Make the changes smaller.`,
  );
}
