import { InputError, type Place } from "../../schemas/errors.js";
import type { Division } from "../../schemas/regions.js";
import { plainNumber } from "../csv-rows.js";

export interface Cell {
  readonly text: string;
  readonly line: number;
}

/** One series as a file gives it. Its cells are checked only if the scenario uses them. */
export interface Reading {
  readonly series: string;
  /** Absent for the nation. */
  readonly division?: Division;
  readonly case?: string;
  readonly unit?: string;
  /** Where it starts. */
  readonly place: Required<Pick<Place, "file" | "line">>;
  readonly cells: ReadonlyMap<number, Cell>;
}

export function numberIn({ series, place }: Reading, year: number, { text, line }: Cell): number {
  const number = plainNumber(text);
  if (number !== undefined) return number;
  throw new InputError(`${series} in ${year} is "${text}", which is not a number. Write it plainly, such as 1234.5.`, {
    file: place.file,
    line,
  });
}

/** The series, after its division if it has one: `pacific.coal_production`. */
export function nameOf({ series, division }: Pick<Reading, "series" | "division">): string {
  return division ? `${division}.${series}` : series;
}
