import { type Annual, ratio } from "../calibrate/common/annual.js";
import type { DataFolder } from "../calibrate/data/folder.js";
import { aeo } from "../calibrate/data/series.js";
import { titleOf } from "../report/words.js";
import { seriesOfAeoRow } from "../schemas/dimensions/aeo-series.js";
import {
  type Pair,
  PROJECTION,
  pairChart,
  pairTable,
  percentOver,
  resultsOf,
  type Section,
  shifted,
} from "./section.js";

const SIDES = ["high", "low"] as const;

export async function oilPrices(data: DataFolder): Promise<Section> {
  const pairs: Pair[] = [];
  for (const side of SIDES) {
    const file = `aeo/aeo2025_${side}_oil_price.csv`;
    const inCase = data.long(file, ["series"], "value");
    const change = [...new Set(data.records(file).map(({ series }) => series))].flatMap((row) => {
      const series = seriesOfAeoRow(row);
      return series ? [[series, shifted(percentOver(inCase(row), aeo(data, 2025, 1, row)))]] : [];
    });
    const deflator = (of: (row: string) => Annual): Annual =>
      ratio(of("Total Energy: Nominal Prices: Brent"), of("Total Energy: Real Prices: Brent"));
    const results = await resultsOf({ energy: { change: Object.fromEntries(change) } }, ["national"]);
    pairs.push({
      name: `${titleOf(side)} oil price: GDP price index`,
      unit: "%",
      ours: results.percent("national", "gdp_price_index"),
      theirs: percentOver(
        deflator(inCase),
        deflator((row) => aeo(data, 2025, 1, row)),
      ),
    });
  }
  return {
    title: "EIA's oil price cases (AEO2025)",
    method: "We give each case's Table 1. EIA's price index is its nominal price of oil over its real one.",
    fitted: "No coefficient was fitted to it.",
    tables: [pairTable("EIA", pairs, [2026, 2030, 2040, 2050])],
    charts: pairs.map((pair) => pairChart("EIA", pair, PROJECTION)),
    reading:
      "The first years agree. EIA's price level then drifts for decades, so its inflation stays off target. Our Federal Reserve brings inflation back to 2%, and the level stops moving. We keep that. Real results depend on it far less than nominal ones.",
  };
}

export async function vehicleSales(data: DataFolder): Promise<Section> {
  const pairs: Pair[] = [];
  for (const edition of [2020, 2022])
    for (const side of SIDES) {
      const inCase = data.long(`aeo/aeo${edition}_${side}_oil_price.csv`, ["table", "series"], "value");
      const theirs = (table: number, row: string): Annual =>
        percentOver(inCase(table, row), aeo(data, edition, table, row));
      const price = shifted(theirs(57, "Price Components: Motor Gasoline: End-User Price"), PROJECTION[0] - edition);
      // Years are counted from the case's first.
      const results = await resultsOf(
        { energy: { change: { transportation_gasoline_price: price } } },
        ["national"],
        PROJECTION[0] - 1,
      );
      for (const [name, variable, row] of [
        ["cars", "car_sales", "Car"],
        ["light trucks", "light_truck_sales", "Truck"],
      ])
        pairs.push({
          name: `AEO${edition}, ${side}: ${name}`,
          unit: "%",
          ours: results.percent("national", variable),
          theirs: (yearsIn) => theirs(38, `Light-Duty Vehicle Sales: Total New ${row}`)(edition - 1 + yearsIn),
        });
    }
  return {
    title: "Vehicle sales in EIA's oil price cases (AEO2020 and AEO2022)",
    method: "We give each case's price of gasoline.",
    fitted: "The two lasting elasticities were fitted to AEO2020's cases. Nothing was fitted to AEO2022's.",
    tables: [pairTable("EIA", pairs, [3, 10, 20], (year) => `Year ${year}`)],
    reading:
      "EIA's buyers switch to cars within three years, and ours take about six, as history suggests. In AEO2020 car sales then fall back as total sales shrink. One elasticity for the total and one for the mix cannot follow that.",
  };
}

export async function growthCases(data: DataFolder): Promise<Section> {
  const reference = await resultsOf({}, ["national"]);
  const rows = {
    real_gdp: "Real Gross Domestic Product",
    real_disposable_income: "Key Indicators for Energy Demand: Real Disposable Personal Income",
  };
  const pairs: Pair[] = [];
  for (const growth of SIDES) {
    const results = await resultsOf({ growth }, ["national"]);
    for (const [variable, row] of Object.entries(rows))
      pairs.push({
        name: `${titleOf(growth)} growth: ${variable.replaceAll("_", " ").replace("gdp", "GDP")}`,
        unit: "% from reference",
        ours: percentOver(results.baseline("national", variable), reference.baseline("national", variable)),
        theirs: percentOver(aeo(data, 2026, 20, row, growth), aeo(data, 2026, 20, row)),
      });
  }
  return {
    title: "EIA's growth cases (AEO2026)",
    method: "These are baselines, not responses.",
    fitted: "GDP is taken from these cases, so its match tests only the splice.",
    tables: [pairTable("EIA", pairs, [2030, 2040, 2050])],
    reading:
      "We move income in step with GDP. In EIA's high case it grows by less, so our high baseline may overstate income.",
  };
}
