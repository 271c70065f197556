import { LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";

/** The years of each row that NEMS reads. */
export const NEMS_YEARS: readonly number[] = yearsFrom(1990, LAST_YEAR);
/** The years of ALTDATA.CSV. */
export const ENERGY_YEARS: readonly number[] = yearsFrom(1997, LAST_YEAR);
/** The year of NEMS's real dollars. */
export const DOLLAR_YEAR = 2012;

/** A year's position in a row. */
export function yearAt(year: number): number {
  return year - NEMS_YEARS[0];
}
