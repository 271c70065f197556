import { FIRST_YEAR, type Path } from "../../../schemas/dimensions/years.js";
import type { DecimalMark } from "../sheets/figures.js";
import { numberIn } from "./cells.js";
import { type Cell, noted, type Reading } from "./reading.js";
import { isPercent, unitOf } from "./units.js";

export const TRANSPORT_ELECTRICITY = "transportation_electricity_use";
const METERS = ["residential_electricity_use", "commercial_electricity_use"];

// Rail alone is never this far above its baseline.
const MORE_THAN_RAIL = 1.5;
const NOTE =
  "the file counts vehicle charging under transportation, and the baseline at the meter, so all but rail is moved to homes and businesses, in assumed halves";

/**
 * The baseline follows the sales of AEO2026's Table 8, where transportation is rail alone. Table 2 in every edition,
 * Table 8 to AEO2023, and other models put vehicle charging there too. It is moved, and total use stays the file's.
 */
export function moveCharging(readings: Map<string, Reading>, rail: () => Path, decimal?: DecimalMark): void {
  const sectors = [TRANSPORT_ELECTRICITY, ...METERS].flatMap((series) => readings.get(series) ?? []);
  if (sectors.length < 3 || sectors.some((one) => !one.source || !one.unit || isPercent(one))) return;
  const [transport, ...meters] = sectors;
  const quadsIn = (one: Reading, year: number): number => {
    const cell = one.cells.get(year);
    return cell && cell.value !== "" ? numberIn(one, year, cell, decimal).number * unitOf(one).factor : Number.NaN;
  };
  const railIn = (year: number): number => rail()[Math.min(Math.max(0, year - FIRST_YEAR), rail().length - 1)];
  if (![...transport.cells.keys()].some((year) => quadsIn(transport, year) > MORE_THAN_RAIL * railIn(year))) return;

  const changed = (one: Reading, quads: (year: number) => number): Reading => {
    const cells = [...one.cells].map(([year, cell]): [number, Cell] => {
      const value = quads(year) / unitOf(one).factor;
      return [year, Number.isNaN(value) ? cell : { value, line: cell.line }];
    });
    return noted({ ...one, cells: new Map(cells) }, NOTE);
  };
  const charging = (year: number): number => Math.max(0, quadsIn(transport, year) - railIn(year));
  for (const one of meters)
    readings.set(
      one.series,
      changed(one, (year) => quadsIn(one, year) + charging(year) / meters.length),
    );
  readings.set(
    transport.series,
    changed(transport, (year) => quadsIn(transport, year) - charging(year)),
  );
}
