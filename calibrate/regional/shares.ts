import { Labelled } from "../../numerics/labelled.js";
import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { DIVISION_SERIES } from "../../schemas/dimensions/energy-series.js";
import { ELECTRICITY_MARKETS } from "../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { ROOTED } from "../../schemas/dimensions/sectors.js";
import { STATES, type State } from "../../schemas/dimensions/states.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { add, extend } from "../common/annual.js";
import type { LabelledSeries } from "../common/encode.js";
import type { SectorPlaces } from "../states/sectors.js";
import { type ByDivision, normalized, type States } from "./states.js";

const statesIn = (division: string): State[] => STATES.filter((state) => state.division === division);

/** Each division's share of each sector's output and jobs: the sum of its states'. */
export function divisionShares(states: States, places: SectorPlaces): LabelledSeries[] {
  return places.all.flatMap(({ sector, variable, source, level }) => {
    const measured: ByDivision = (division) => add(...statesIn(division).map(level));
    const [shares, onward] = ROOTED.includes(sector)
      ? [normalized((division) => extend(measured(division), BASE_YEAR, () => 1)), "held"]
      : [states.withPopulation(measured, BASE_YEAR), "with population (Weldon Cooper Center)"];
    return DIVISIONS.map((region) => ({
      region,
      sector,
      variable,
      source: `${source}; then ${onward}`,
      series: shares(region),
    }));
  });
}

/** The table `division_weights`, from `state_shares`. Shares add up, and ratios are means. */
export function divisionWeightMatrix(shares: Cells): Labelled {
  const sum = (division: string, of: (code: string) => number): number =>
    sumBy(statesIn(division), ({ code }) => of(code));
  const summed = (column: string) => (division: string) => sum(division, (code) => shares.get(code, column));
  const columns: Record<string, (division: string) => number> = {};
  const burned = shares.columns.filter((column) => column.startsWith("burned_for."));
  for (const column of [
    ...Object.keys(DIVISION_SERIES),
    "electricity_use",
    "output.coal_mining",
    "output.oil_gas",
    ...burned,
  ])
    columns[column] = summed(column);
  for (const { name, price } of ELECTRICITY_MARKETS)
    columns[`price_level.${name}`] = (division) =>
      summed(price)(division) /
        sum(division, (code) => shares.get(code, price) / shares.get(code, `price_level.${name}`)) || 1;
  for (const { name, sector } of INDUSTRIES.filter((one) => shares.columns.includes(`mix.${one.name}`)))
    columns[`mix.${name}`] = (division) =>
      sum(division, (code) => shares.get(code, `output.${sector}`) * shares.get(code, `mix.${name}`)) /
        summed(`output.${sector}`)(division) || 0;
  return Labelled.from(DIVISIONS, Object.keys(columns), (division, column) => columns[column](division));
}
