import type { Estimate } from "../../numerics/regression.js";
import type { Annual } from "./annual.js";

/** A baseline series, with where it comes from. */
export interface Sourced {
  readonly series: Annual;
  readonly source: string;
}

export interface Coefficient {
  readonly name: string;
  readonly unit: string;
  /** `computed` is arithmetic on published accounts, which has no standard error. */
  readonly provenance: "estimated" | "computed" | "published" | "assumed";
  /** The sample, the table, the citation or the reason. */
  readonly source: string;
  readonly value: number;
  readonly standard_error: number | null;
}

export function estimated(name: string, { value, standardError }: Estimate, unit: string, sample: string): Coefficient {
  return { name, unit, provenance: "estimated", source: sample, value, standard_error: standardError };
}

function exact(provenance: Coefficient["provenance"]) {
  return (name: string, value: number, unit: string, source: string): Coefficient => ({
    name,
    unit,
    provenance,
    source,
    value,
    standard_error: null,
  });
}

export const computed = exact("computed");
export const published = exact("published");
export const assumed = exact("assumed");

/** The estimate if it lies in the range that the model's form allows; otherwise the nearer bound, marked as assumed. */
export function bounded(
  name: string,
  estimate: Estimate,
  [low, high]: readonly [number, number],
  unit: string,
  sample: string,
): Coefficient {
  const value = Math.min(high, Math.max(low, estimate.value));
  if (value === estimate.value) return estimated(name, estimate, unit, sample);
  return assumed(name, value, unit, `Held at its bound: the estimate is ${estimate.value.toFixed(2)}. ${sample}`);
}
