import type { DataFolder } from "../calibrate/data/folder.js";
import { aeo } from "../calibrate/data/series.js";
import { MINING_ROWS } from "../calibrate/employment/index.js";
import { sumBy } from "../numerics/sum.js";
import { BASE_YEAR } from "../schemas/dimensions/years.js";
import { type Pair, pairTable, resultsOf, type Section } from "./section.js";

/** Our sectors, by row of the industrial module's report. */
const ROWS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(MINING_ROWS).map(([sector, row]) => [row, sector])),
  Construction: "construction",
  Food: "food",
  Paper: "paper",
  "Bulk Chemicals": "inorganic_chemicals organic_chemicals resins agricultural_chemicals",
  Cement: "cement",
  "Iron & Steel": "iron_steel",
  "Fabricated Metals": "fabricated_metals",
  Machinery: "machinery",
  "Computers & Electronics": "electronics",
  "Transportation Equipment": "transportation_equipment",
};

export async function baselineJobs(data: DataFolder): Promise<Section> {
  const results = await resultsOf({}, ["employment"]);
  const sinceBase = (jobs: (year: number) => number) => (year: number) => 100 * (jobs(year) / jobs(BASE_YEAR) - 1);
  const pairs = Object.entries(ROWS).map(
    ([name, sectors]): Pair => ({
      name,
      unit: `% from ${BASE_YEAR}`,
      ours: sinceBase((year) => sumBy(sectors.split(" "), (sector) => results.baseline("employment", sector)(year))),
      theirs: sinceBase(aeo(data, 2023, "indusa", `${name}: Employment`)),
    }),
  );
  return {
    title: "Baseline jobs by industry (AEO2023)",
    method: "These are the baselines' own changes, in the reference case of each.",
    fitted:
      "Mining takes EIA's jobs per dollar, so its gap is that of production, which is from later outlooks. The others take EIA's output, and their own past productivity.",
    tables: [pairTable("EIA", pairs, [2035, 2050])],
    reading: "A sector's baseline is no forecast. It scales a change in jobs, and leaves the percent as it is.",
  };
}
