import { parseModel } from "../../numerics/equations/parse.js";
import type { Equation } from "../../numerics/equations/syntax.js";
import { followersOf } from "../../schemas/dimensions/demand.js";

/** Published shocks to the supply of oil, over the two years in which a price works on spending. */
const OIL_SHOCKS = ["@MOVAV(oil_news_shock, 8)", "@MOVAV(oil_supply_shock, 8)"];

/** What moves output and jobs from outside the quarter's own surprises: last quarter's economy, purchases and oil. */
const ECONOMY = [
  "D(output_gap(-1))",
  "unemployment_gap(-1)",
  "DLOG(real_consumption(-1))",
  "DLOG(housing_starts(-1))",
  "DLOG(real_wealth(-1))",
  "corporate_baa_rate(-1) - treasury_10_year_rate(-1)",
  "DLOG(real_government)",
  ...OIL_SHOCKS,
];

const FUEL_PRICE = (lag: number): string => `DLOG(motor_fuel_price(-${lag})/@MOVAV(motor_fuel_price(-${lag}), 12))`;

/** The equations with current output, spending or unemployment on the right, and the lagged terms that each adds. */
const OWN_TERMS: Readonly<Record<string, readonly string[]>> = {
  real_consumption: [
    "D(unemployment_rate(-1))",
    "DLOG(@MOVAV(real_disposable_income(-1), 3))",
    "D(@MOVAV(mortgage_rate(-1), 8))",
    "LOG(real_wealth(-1)/real_consumption(-1))",
    "LOG(expected_income(-1)/real_consumption(-1))",
  ],
  // With AR(1) errors, every term comes again a quarter earlier.
  light_vehicle_sales: [
    "DLOG(light_vehicle_sales(-1)/consumer_habit(-1))",
    "D(unemployment_gap(-1))",
    "DLOG(expected_income(-1)/consumer_habit(-1))",
    ...[1, 2].flatMap((lag) => [FUEL_PRICE(lag), `D(real_rate_gap(-${lag}))`]),
  ],
  corporate_baa_rate: ["output_gap(-1)", "D(unemployment_rate(-1))"],
  federal_funds_rate: ["federal_funds_rate(-1)", "neutral_rate(-1)", "core_inflation(-1)", "output_gap(-1)"],
  transfers: ["D(unemployment_rate(-1))"],
  unemployment_rate: ["output_gap(-1)"],
  labor_force: ["LOG(labor_force(-1)/potential_labor_force(-1))"],
  nonfarm_employment: ["DLOG(employed(-1)/potential_labor_force(-1))", "D(unemployment_rate(-1))"],
  factory_output: ["DLOG(goods_output(-1))"],
  capacity_utilization: ["LOG(capacity_utilization(-1))"],
  ...Object.fromEntries(
    followersOf("imports").map((category) => [`real_${category}`, ["LOG(domestic_demand(-1)/demand_habit(-1))"]]),
  ),
};

/** A boom abroad raises the price of oil, so only the shocks can show what that price does to foreign output. */
const FOREIGN = ["DLOG(foreign_output(-1))", ...OIL_SHOCKS];

/** The equation with its instruments, if it needs two-stage least squares. */
export function withInstruments(equation: Equation): Equation {
  const own = OWN_TERMS[equation.variable];
  const list = equation.variable === "foreign_output" ? FOREIGN : own && [...ECONOMY, ...own];
  if (!list) return equation;
  const [{ instruments }] = parseModel([{ text: `${equation.variable} = 0\n@INSTRUMENTS ${list.join(", ")}` }], 4);
  return { ...equation, instruments };
}
