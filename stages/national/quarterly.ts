import { flatQuarters, smoothQuarters } from "../../numerics/quarters.js";

/** Relative prices hold through each year, so that a year's changes add up at that year's prices. */
const FLAT = /^w_|_basket$|^(motor_fuel|heating_oil|electricity|natural_gas|import)_price$/;

/** A baseline series of the model, by quarter. Each year keeps its mean. */
export function inQuarters(name: string, years: readonly number[]): Float64Array {
  return FLAT.test(name) ? flatQuarters(years) : smoothQuarters(years);
}
