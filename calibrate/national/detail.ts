import { sumBy } from "../../numerics/sum.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { FINAL_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { SPENDING_GROUPS, SPENDING_TOTALS } from "../../schemas/dimensions/spending.js";
import { BASE_YEAR, LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import {
  type Annual,
  add,
  chainPrice,
  extend,
  type Flow,
  product,
  REFERENCE_YEAR,
  ratio,
  remembered,
} from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { annualMean, frbus, fredQuarterly, nipa, vehicleSales } from "../data/quarterly.js";
import { aeo, fred } from "../data/series.js";
import type { DemandBaseline } from "../final_demand/baseline.js";
import { stateLocalDeficit } from "./fiscal.js";
import type { NationalBaseline } from "./outlook.js";

interface Inputs {
  readonly national: NationalBaseline;
  readonly demand: DemandBaseline;
  readonly energy: Record<string, Sourced>;
}

/** Some categories as one: their value, and their chained price. */
export function together(demand: DemandBaseline, categories: readonly Category[]): Flow {
  const parts = categories.map((category) => demand[category]);
  return parts.length === 1
    ? parts[0]
    : { value: add(...parts.map(({ value }) => value)), price: chainPrice(parts, LAST_YEAR) };
}

/** A series of the FRB/US database as a share of its GDP, held after the base year. */
export function shareOfGdp(data: DataFolder, name: string): Annual {
  return extend(ratio(annualMean(frbus(data, name)), annualMean(frbus(data, "xgdpn"))), BASE_YEAR, () => 1);
}

export const HELD_SHARE = "FRB/US database. Assumed: it keeps its 2024 share of GDP";

/** The whole national baseline: the outlook's own variables, and those that build on the other baselines. */
export function nationalDetail(data: DataFolder, inputs: Inputs): Record<string, Sourced> {
  return {
    ...spendingDetail(data, inputs),
    ...budget(data, inputs),
    ...prices(data, inputs),
    ...rates(data, inputs),
    ...units(data, inputs),
    ...inputs.national.variables,
  };
}

function spendingDetail(data: DataFolder, { national, demand }: Inputs): Record<string, Sourced> {
  const chained = Object.entries({ ...SPENDING_TOTALS, ...SPENDING_GROUPS })
    .filter(([name]) => !(`real_${name}` in national.variables))
    .map(([name, { categories }]) => {
      const { value, price } = together(demand, categories);
      return [`real_${name}`, { series: ratio(value, price), source: "The categories of demand_baseline, chained" }];
    });
  const [equipment, whole] = [26, 20].map((line) => annualMean(nipa(data, "2017-09/T50305", line))(REFERENCE_YEAR));
  const ofHousing = (share: number): Sourced => ({
    series: product(national.variables.real_residential_investment.series, () => share),
    source: "Proxy: residential investment, divided as in 2017 (NIPA Table 5.3.5)",
  });
  // Power, all nonresidential structures, and mines and wells, in the table's last year.
  const [power, structures, mining] = [16, 2, 20].map((line) =>
    data.wide("macro/nipa/2017-09/T50405-A.csv", "line")(line)(2016),
  );
  const { value, price } = demand.other_structures;
  return {
    ...Object.fromEntries(chained),
    real_utility_structures: {
      series: product(ratio(value, price), () => power / (structures - mining)),
      source: "Proxy: structures outside mining, times power's share of them in 2016 (NIPA Table 5.4.5)",
    },
    real_residential_equipment: ofHousing(equipment / whole),
    real_residential_structures: ofHousing(1 - equipment / whole),
  };
}

function budget(data: DataFolder, { national: { variables } }: Inputs): Record<string, Sourced> {
  const gdp = variables.nominal_gdp.series;
  const deficit = product(gdp, shareOfGdp(data, "gfsrpn"), () => -1);
  const pastDebt = product(gdp, shareOfGdp(data, "gfdbtnp"));
  const debt: Annual = remembered((year) =>
    year <= BASE_YEAR ? pastDebt(year) : debt(year - 1) + (deficit(year - 1) + deficit(year)) / 2,
  );
  const disposable = product(variables.real_disposable_income.series, variables.pce_price_index.series, () => -0.01);
  const none = { series: () => 0, source: "None in the baseline" };
  return {
    personal_taxes: {
      series: add(variables.personal_income.series, disposable),
      source: "Personal income less disposable income",
    },
    federal_deficit: { series: deficit, source: HELD_SHARE },
    federal_debt: { series: debt, source: "FRB/US database; then it grows by the assumed deficit" },
    budget_rule_taxes: none,
    carbon_fee_receipts: none,
    research_spending: none,
    state_local_deficit: stateLocalDeficit(data, gdp),
  };
}

function prices(data: DataFolder, { national, demand, energy }: Inputs): Record<string, Sourced> {
  const gdpPrice = national.variables.gdp_price_index.series;
  const outlook = (row: string): Annual => aeo(data, 2019, 20, `Price Indices: ${row}`);
  const relative = ratio(
    outlook("Wholesale Price Index (1982=1.00): All Commodities"),
    outlook("GDP Chain-type Price Index (2009=1.000)"),
  );
  const index = (series: Annual, source: string): Sourced => ({
    series: (year) => (100 * series(year)) / series(REFERENCE_YEAR),
    source,
  });
  const basket: Annual = (year) =>
    gdpPrice(year) *
    sumBy(
      FINAL_MARKETS,
      ({ price, use }) => energy[price].series(year) * toDollarsPerMMBtu(price) * energy[use].series(BASE_YEAR),
    );
  return {
    ppi: {
      series: extend(fred(data, "PPIACO"), BASE_YEAR, product(relative, gdpPrice)),
      source: "BLS, through FRED-QD; then its ratio to the GDP price in AEO2019",
    },
    ppi_fuels: index(basket, "Proxy: the price of final users' 2024 energy"),
    ppi_machinery: index(demand.industrial_equipment.price, "Proxy: the price of investment in industrial equipment"),
    ppi_transport_equipment: index(
      together(demand, SPENDING_GROUPS.transport_equipment.categories).price,
      "Proxy: the price of investment in transportation equipment",
    ),
    exchange_rate: index(
      extend(annualMean(frbus(data, "fpx")), BASE_YEAR, () => 1),
      "FRB/US database. Assumed: then it holds, as no forecast does better",
    ),
    equity_wealth: {
      series: product(national.variables.nominal_gdp.series, shareOfGdp(data, "wpsn")),
      source: HELD_SHARE,
    },
  };
}

const SPREAD_YEARS = yearsFrom(1985, BASE_YEAR);
const EXPECTED_YEARS = 10;
// Assumed: the share of their gap to the inflation ahead that expectations close each year.
const LEARNING = 0.25;

function rates(data: DataFolder, { national: { variables } }: Inputs): Record<string, Sourced> {
  const treasury = variables.treasury_10_year_rate.series;
  const plusMeanSpread = (rate: Annual): Annual => {
    const past = fred(data, "GS10");
    const spread = sumBy(SPREAD_YEARS, (year) => rate(year) - past(year)) / SPREAD_YEARS.length;
    return (year) => treasury(year) + spread;
  };
  const fromHistory =
    (past: Annual, future: Annual): Annual =>
    (year) =>
      year <= BASE_YEAR ? past(year) : future(year);
  const pce = variables.pce_price_index.series;
  const ahead: Annual = (year) => {
    const first = Math.min(year, LAST_YEAR - EXPECTED_YEARS);
    return (100 * Math.log(pce(first + EXPECTED_YEARS) / pce(first))) / EXPECTED_YEARS;
  };
  const expected: Annual = fromHistory(
    annualMean(frbus(data, "ptr")),
    (year) => (1 - LEARNING) * expected(year - 1) + LEARNING * ahead(year),
  );
  const outlook = (row: string): Annual => aeo(data, 2019, 20, `Interest Rates (percent, nominal): ${row}`);
  const utility: Annual = (year) =>
    treasury(year) + outlook("AA Utility Bond Rate")(year) - outlook("10-Year Treasury Note")(year);
  const real = (rate: Annual): Sourced => ({
    series: (year) => rate(year) - expected(year),
    source: "The rate less expected inflation",
  });
  const mortgage = annualMean(frbus(data, "rme"));
  const meanSpread = `the 10-year yield plus the mean spread of ${SPREAD_YEARS[0]}-${BASE_YEAR}`;
  return {
    expected_inflation: {
      series: expected,
      source: "FRB/US database; then it moves toward the baseline's own inflation over ten years",
    },
    real_long_rate: real(treasury),
    mortgage_rate: {
      series: fromHistory(mortgage, plusMeanSpread(mortgage)),
      source: `FRB/US database; then ${meanSpread}`,
    },
    corporate_baa_rate: {
      series: plusMeanSpread(annualMean(fredQuarterly(data, "BAA"))),
      source: `Proxy, in history too: ${meanSpread}`,
    },
    utility_aa_rate: { series: utility, source: "Proxy, in history too: the 10-year yield plus the spread in AEO2019" },
    real_utility_rate: real(utility),
  };
}

const LAST_SALES_YEAR = 2023;

function units(data: DataFolder, { national: { growth } }: Inputs): Record<string, Sourced> {
  const outlook = (row: string): Annual =>
    aeo(data, 2026, 20, `Key Indicators for Energy Demand: ${row} (millions)`, growth);
  const sales = vehicleSales(data);
  const [light, trucks, all] = [sales.light, sales.lightTrucks, sales.all].map(annualMean);
  const projected = outlook("Unit Sales of Light-Duty Vehicles");
  const bridge = aeo(data, 2026, 20, "Key Indicators for Energy Demand: Unit Sales of Light-Duty Vehicles (millions)");
  const lightSales: Annual = (year) => {
    if (year === BASE_YEAR) return (light(LAST_SALES_YEAR) + bridge(BASE_YEAR + 1)) / 2;
    return year < BASE_YEAR ? light(year) : projected(year);
  };
  const source = "BEA to September 2023, with 2024 interpolated; then AEO2026";
  const part = (past: Annual): Sourced => ({
    series: product(
      lightSales,
      extend(ratio(past, light), LAST_SALES_YEAR, () => 1),
    ),
    source: `${source}. Assumed: it keeps its 2023 ratio to light vehicles`,
  });
  const starts = fred(data, "HOUST");
  return {
    housing_starts: {
      series: (year) => (year <= BASE_YEAR ? starts(year) / 1000 : outlook("Housing Starts")(year)),
      source: "Census Bureau, through FRED-QD; then AEO2026",
    },
    light_vehicle_sales: { series: lightSales, source },
    car_sales: part((year) => light(year) - trucks(year)),
    light_truck_sales: part(trucks),
    heavy_truck_sales: part((year) => all(year) - light(year)),
  };
}
