import { sumBy } from "../../numerics/sum.js";
import {
  type Fuel,
  MARKETS,
  type Market,
  PETROLEUM_GROUPS,
  PETROLEUM_PRODUCTS,
} from "../../schemas/dimensions/fuels.js";
import { GALLONS_PER_BARREL, MMBTU_PER_BARREL, MMBTU_PER_MCF } from "../../schemas/dimensions/heat.js";
import { UNITS } from "../../schemas/dimensions/units.js";
import { BASE_YEAR, FIRST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { type Annual, extend, extendBack } from "../common/annual.js";
import { type Coefficient, published, type Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { cbo, seds, steo } from "../data/series.js";
import { powerFuel, table1 } from "./cases.js";
import { type BaselineCase, inCase } from "./generation.js";
import { SEDS_LAST_YEAR, sedsCode } from "./use.js";

const fromCentsPerGallon = (fuel: keyof typeof MMBTU_PER_BARREL): number =>
  GALLONS_PER_BARREL / 100 / MMBTU_PER_BARREL[fuel];

/** Prices that STEO reports: its series, and the factor to our unit. */
const OBSERVED: Readonly<Record<string, readonly [string, number]>> = {
  crude_oil: ["BREPUUS", 1],
  natural_gas: ["NGHHUUS", 1],
  electricity: ["ESTCUUS", 1],
  gasoline: ["MGWHUUS", fromCentsPerGallon("gasoline")],
  distillate: ["DSWHUUS", fromCentsPerGallon("distillate")],
  jet_fuel: ["JKTCUUS", fromCentsPerGallon("jet_fuel")],
  residual_fuel: ["RFTCUUS", fromCentsPerGallon("residual_fuel")],
  propane: ["PRMBUUS", fromCentsPerGallon("propane")],
  residential_distillate: ["D2RCAUS", fromCentsPerGallon("distillate")],
  transportation_gasoline: ["MGEIAUS", fromCentsPerGallon("gasoline")],
  transportation_distillate: ["DSRTUUS", fromCentsPerGallon("distillate")],
  residential_natural_gas: ["NGRCUUS", 1 / MMBTU_PER_MCF],
  commercial_natural_gas: ["NGCCUUS", 1 / MMBTU_PER_MCF],
  industrial_natural_gas: ["NGICUUS", 1 / MMBTU_PER_MCF],
  power_natural_gas: ["NGEUDUS", 1],
  power_coal: ["CLEUDUS", 1],
  residential_electricity: ["ESRCUUS", 1],
  commercial_electricity: ["ESCMUUS", 1],
  industrial_electricity: ["ESICUUS", 1],
  transportation_electricity: ["ESACUUS", 1],
};

function inBaseYearDollars(data: DataFolder, nominal: Annual): Annual {
  const deflator = cbo(data, "gdp_price_index");
  return (year) => (nominal(year) * deflator(BASE_YEAR)) / deflator(year);
}

/** For a series in the constant dollars of another year. */
export function inBaseYearDollarsOf(data: DataFolder, dollarYear: number, real: Annual): Annual {
  const deflator = cbo(data, "gdp_price_index");
  return (year) => (real(year) * deflator(BASE_YEAR)) / deflator(dollarYear);
}

export function isObserved(stem: string): boolean {
  return stem in OBSERVED;
}

/** A price's history in base-year dollars. */
export function observedPrice(data: DataFolder, stem: string): Annual {
  const [series, factor] = OBSERVED[stem];
  return inBaseYearDollars(data, (year) => steo(data, series)(year) * factor);
}

/** Wholesale prices follow AEO2025. Delivered prices keep their base-year margin over them. */
export function priceBaseline(
  data: DataFolder,
  baselineCase: BaselineCase,
  use: Record<string, Sourced>,
): Record<string, Sourced> {
  const outlook = (row: string): Annual => {
    // The power-plant rule is taken to leave oil alone, and history is the same in every outlook.
    const [own, withRule] = [baselineCase, { ...baselineCase, outlook: "reference" } as const].map((one) =>
      inCase((name) => table1(data, `Real Prices: ${row}`, name), one),
    );
    return (year) => (row === "Brent" || year <= BASE_YEAR ? withRule(year) : own(year));
  };
  const primary = (stem: string, row: string): Sourced => ({
    series: (year) => (year < BASE_YEAR ? observedPrice(data, stem)(year) : outlook(row)(year)),
    source: "STEO to 2023; then AEO2025",
  });
  const withMargin =
    (history: Annual, upstream: Annual): Annual =>
    (year) =>
      year <= BASE_YEAR ? history(year) : history(BASE_YEAR) + upstream(year) - upstream(BASE_YEAR);

  const crude = primary("crude_oil", "Brent");
  const crudePerMMBtu: Annual = (year) => crude.series(year) / MMBTU_PER_BARREL.crude_oil;
  const products = PETROLEUM_PRODUCTS.map((fuel) => [
    fuel,
    isObserved(fuel)
      ? {
          series: withMargin(observedPrice(data, fuel), crudePerMMBtu),
          source: "STEO to 2024; then a constant margin over crude oil",
        }
      : { series: crudePerMMBtu, source: "Proxy: the price of crude oil" },
  ]);
  const wholesale: Record<Fuel, Sourced> = {
    ...Object.fromEntries(products),
    natural_gas: primary("natural_gas", "Gas Price at Henry Hub"),
    electricity: primary("electricity", "Electricity"),
    coal: {
      series: extendBack(outlook("Coal Minemouth"), BASE_YEAR, observedPrice(data, "power_coal")),
      source: "AEO2025, carried back by the cost to power plants (proxy)",
    },
  };

  const delivered = (market: Market): Sourced => {
    if (market.fuel === "other_petroleum") return wholesale.other_petroleum;
    if (market.name === "transportation_natural_gas") {
      return {
        ...delivered({ ...market, name: "industrial_natural_gas" }),
        source: "Proxy: the industrial price, as most of it is pipeline fuel",
      };
    }
    const upstream = wholesale[market.fuel].series;
    const [history, past] = isObserved(market.name)
      ? [observedPrice(data, market.name), "STEO to 2024"]
      : [fromSedsMargin(data, market, upstream), "Proxy: the wholesale price plus its 2021-22 margin in SEDS"];
    if (market.fuel === "electricity")
      return { series: extend(history, BASE_YEAR, upstream), source: `${past}; then the growth of the average price` };
    if (market.name === "power_coal") {
      const guide = inBaseYearDollarsOf(data, BASE_YEAR + 1, powerFuel(data, "coal price, electric power"));
      return { series: (year) => (year <= BASE_YEAR ? history(year) : guide(year)), source: `${past}; then AEO2026` };
    }
    if (market.fuel === "coal")
      return {
        series: extend(history, BASE_YEAR, outlook("Delivered Coal")),
        source: `${past}; then delivered coal in AEO2025`,
      };
    return { series: withMargin(history, upstream), source: `${past}; then a constant margin over wholesale` };
  };
  const markets = new Map(MARKETS.map((market) => [market, delivered(market)]));

  const averages = Object.entries(PETROLEUM_GROUPS).map(([stem, members]) => {
    const price = (market: Market): Annual =>
      (stem === "refined_products" ? wholesale[market.fuel] : (markets.get(market) as Sourced)).series;
    const series: Annual = (year) =>
      sumBy(members, (market) => price(market)(year) * use[market.use].series(year)) / use[`${stem}_use`].series(year);
    return [`${stem}_price`, { series, source: "Average of its parts, weighted by use" }];
  });
  return Object.fromEntries([
    ["crude_oil_price", crude],
    ...Object.entries(wholesale).map(([fuel, sourced]) => [`${fuel}_price`, sourced]),
    ...[...markets].map(([{ price }, sourced]) => [price, sourced]),
    ...averages,
  ]);
}

function fromSedsMargin(data: DataFolder, market: Market, wholesale: Annual): Annual {
  const price = inBaseYearDollars(data, seds(data, `${sedsCode(market)}D`));
  const margin = sumBy([SEDS_LAST_YEAR - 1, SEDS_LAST_YEAR], (year) => price(year) - wholesale(year)) / 2;
  return (year) => wholesale(year) + margin;
}

// The oldest dollars in which other models still report.
const FIRST_DOLLAR_YEAR = 1990;

/** The GDP price index before the baseline's first year, for files in those years' dollars. */
export function earlierPrices(data: DataFolder): Coefficient[] {
  return yearsFrom(FIRST_DOLLAR_YEAR, FIRST_YEAR - 1).map((year) =>
    published(
      `gdp_price_index.${year}`,
      cbo(data, "gdp_price_index")(year),
      UNITS.priceIndex,
      "BEA, through CBO, February 2026",
    ),
  );
}
