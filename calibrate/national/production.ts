import { sumBy } from "../../numerics/sum.js";
import { MANUFACTURING, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, add, extend, ratio } from "../common/annual.js";
import { type Coefficient, computed, type Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { fred } from "../data/series.js";
import { summaryUse } from "../industry/io-core/tables.js";

/** The parts of industrial production: BEA's summary industries, and our sectors. */
const PARTS = {
  factories: { codes: /^3/, sectors: MANUFACTURING },
  mining: { codes: /^21/, sectors: ["oil_gas", "coal_mining", "other_mining"] },
  utilities: { codes: /^22$/, sectors: ["electric_power", "gas_distribution"] },
} as const;
type Part = keyof typeof PARTS;
const NAMES = Object.keys(PARTS) as Part[];

const LAST_KNOWN = BASE_YEAR + 1;

function shareOf(data: DataFolder, part: Part): number {
  const use = summaryUse(data, BASE_YEAR);
  const valueAdded = (one: Part): number =>
    sumBy(
      use.columns.filter((code) => PARTS[one].codes.test(code)),
      (code) => use.get("Total Value Added", code),
    );
  return valueAdded(part) / sumBy(NAMES, valueAdded);
}

export function productionWeights(data: DataFolder): Coefficient[] {
  return (["mining", "utilities"] as const).map((part) =>
    computed(
      `industrial_production.${part}`,
      shareOf(data, part),
      "share",
      `Its share of the value added of factories, mines and utilities, BEA Use table, ${BASE_YEAR}`,
    ),
  );
}

/** The Federal Reserve's indexes, carried on by the baseline of the sectors that they cover. */
export function industrialBaseline(data: DataFolder, output: Record<Sector, Sourced>): Record<string, Sourced> {
  const weighted = NAMES.map((part): Annual => {
    const made = add(...PARTS[part].sectors.map((sector) => output[sector].series));
    const perPoint = made(BASE_YEAR) / shareOf(data, part);
    return ratio(made, () => perPoint);
  });
  const board = `Federal Reserve Board, through FRED-QD, to ${LAST_KNOWN}`;
  return {
    industrial_production: {
      series: extend(fred(data, "INDPRO"), LAST_KNOWN, add(...weighted)),
      source: `${board}; then the output of its sectors, weighted by value added`,
    },
    capacity_utilization: { series: extend(fred(data, "TCU"), LAST_KNOWN, () => 1), source: `${board}; then held` },
  };
}
