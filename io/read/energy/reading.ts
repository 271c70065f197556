import type { Recipe } from "../../../schemas/dimensions/recipe.js";
import type { Division } from "../../../schemas/dimensions/regions.js";
import type { Sheet, Value } from "../sheets/sheet.js";

export interface Cell {
  readonly value: Value;
  readonly line: number;
  /** The days, months or quarters of which this year is the average. */
  readonly periods?: readonly Cell[];
}

/** A row or column of a file, as the file names it. */
export interface Entry {
  readonly place: { readonly file: string; readonly line: number };
  readonly label: string;
  readonly case?: string;
  /** EIA's short name for the case, such as `highprice`. */
  readonly caseCode?: string;
}

/** One series as a file gives it. Its cells are checked only if the scenario uses them. */
export interface Reading extends Entry {
  readonly series: string;
  /** Absent for the nation. */
  readonly division?: Division;
  readonly unit?: string;
  /** Absent for the user's own table. Another model's output has units that no one typed. */
  readonly source?: "eia" | "iamc";
  /** Another model's row, by the id that recipes use. It may be only a part of `series`. */
  readonly row?: string;
  readonly pool?: Recipe["pool"];
  /** What the user should know of how it was read. */
  readonly notes?: readonly string[];
  readonly sheet: Sheet;
  /** By year. */
  readonly cells: ReadonlyMap<number, Cell>;
}

export interface Ignored extends Entry {
  readonly reason: string;
}

/** All that a layout's reader made of a sheet. */
export type Found = (Reading | Ignored)[];

/** What lies outside the tables that we read. */
export const NOT_AN_INPUT = "not an input of the model";
/** What lies within them and may be an input under a new name. It draws a warning. */
export const NOT_RECOGNISED = "not recognised";
export const SKIPPED_SHEET = "it has no table of energy series by year";

export function leftOut(why: string): string {
  return `left out on purpose: ${why}`;
}

export function isReading(entry: Reading | Ignored): entry is Reading {
  return "series" in entry;
}

/** The series, after its division if it has one: `pacific.coal_production`. */
export function nameOf({ series, division }: Pick<Reading, "series" | "division">): string {
  return division ? `${division}.${series}` : series;
}

export function noted(reading: Reading, ...notes: string[]): Reading {
  return { ...reading, notes: [...(reading.notes ?? []), ...notes] };
}
