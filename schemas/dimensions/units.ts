import { BASE_YEAR } from "./years.js";

export const UNITS = {
  chainedDollars: "billion chained 2017 $",
  /** Sectors at 2017 prices, whose totals are plain sums. */
  fixedDollars: "billion 2017 $",
  currentDollars: "billion $",
  jobs: "million jobs",
  people: "million people",
  percent: "percent",
  priceIndex: "index, 2017 = 100",
  quads: "quads",
  generation: "billion kWh",
  gasFlow: "Bcf/d",
  baseYearDollars: `billion ${BASE_YEAR} $`,
  perBarrel: `${BASE_YEAR} $/b`,
  perMMBtu: `${BASE_YEAR} $/MMBtu`,
  perTonne: `${BASE_YEAR} $/t CO2`,
  perKWh: `${BASE_YEAR} cents/kWh`,
} as const;
