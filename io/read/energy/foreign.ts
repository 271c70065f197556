import { AEO_RECIPES } from "../../../schemas/dimensions/aeo-series.js";
import { DIVISION_SERIES } from "../../../schemas/dimensions/energy-series.js";
import type { Recipe } from "../../../schemas/dimensions/recipe.js";
import type { Region } from "./cells.js";
import { IAMC_RECIPES } from "./iamc.js";
import type { Entry, Ignored, Reading } from "./reading.js";

export const RECIPES: readonly Recipe[] = [...AEO_RECIPES, ...IAMC_RECIPES];

const SERIES_OF = new Map(
  RECIPES.toReversed().flatMap(({ series, rows, plus = [] }) => [...rows, ...plus].map((row) => [row, series])),
);

export function isWanted(row: string | undefined): row is string {
  return row !== undefined && SERIES_OF.has(row);
}

export type Figures = Pick<Reading, "unit" | "sheet" | "cells" | "source" | "notes">;

/** A row of another model's output that some recipe wants. */
export function foreignEntry(entry: Entry, row: string, region: Region | undefined, rest: Figures): Reading | Ignored {
  const series = SERIES_OF.get(row) as string;
  if (!region) return { ...entry, reason: "not for the United States or a Census division" };
  if (region.division && !(series in DIVISION_SERIES))
    return { ...entry, reason: "by division the model takes only delivered prices and production" };
  return { ...entry, series, row, division: region.division, ...rest };
}
