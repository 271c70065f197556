import { DIVISION_SERIES } from "../../../schemas/dimensions/energy-series.js";
import type { Division } from "../../../schemas/dimensions/regions.js";
import { type Entry, type Ignored, NOT_AN_INPUT, type Reading } from "./reading.js";

/** A row of another model's output. Most of those are no input here, so a name that we lack is no error. */
export function foreignEntry(
  entry: Entry,
  series: string | undefined,
  region: { readonly division?: Division } | undefined,
  rest: Pick<Reading, "unit" | "sheet" | "cells" | "isForeign">,
): Reading | Ignored {
  if (!series) return { ...entry, reason: NOT_AN_INPUT };
  if (!region) return { ...entry, reason: "not for the United States or a Census division" };
  if (region.division && !(series in DIVISION_SERIES))
    return { ...entry, reason: "by division the model takes only delivered prices and production" };
  return { ...entry, series, division: region.division, isForeign: true, ...rest };
}
