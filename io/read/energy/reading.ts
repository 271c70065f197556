import type { Division } from "../../../schemas/dimensions/regions.js";
import type { Sheet, Value } from "../sheets/sheet.js";

export interface Cell {
  readonly value: Value;
  readonly line: number;
}

/** A row or column of a file, as the file names it. */
export interface Entry {
  readonly place: { readonly file: string; readonly line: number };
  readonly label: string;
  readonly case?: string;
}

/** One series as a file gives it. Its cells are checked only if the scenario uses them. */
export interface Reading extends Entry {
  readonly series: string;
  /** Absent for the nation. */
  readonly division?: Division;
  readonly unit?: string;
  /** True for another model's output, whose units no one typed. */
  readonly isForeign?: boolean;
  readonly sheet: Sheet;
  /** By year. */
  readonly cells: ReadonlyMap<number, Cell>;
}

export interface Ignored extends Entry {
  readonly reason: string;
}

/** All that a layout's reader made of a sheet. */
export type Found = (Reading | Ignored)[];

export const NOT_AN_INPUT = "not an input of the model";

export function isReading(entry: Reading | Ignored): entry is Reading {
  return "series" in entry;
}

/** The series, after its division if it has one: `pacific.coal_production`. */
export function nameOf({ series, division }: Pick<Reading, "series" | "division">): string {
  return division ? `${division}.${series}` : series;
}
