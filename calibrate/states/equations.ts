import { sumBy } from "../../numerics/sum.js";
import { FARM_SECTORS, isAmong, MANUFACTURING, SECTORS } from "../../schemas/dimensions/sectors.js";
import { ratio } from "../common/annual.js";
import { assumed, bounded, type Coefficient, computed } from "../common/entries.js";
import { STATE_LINES } from "../regional/codes.js";
import { growth, mixGrowth, PANEL_TEXT, stateSlope, yearBefore } from "../regional/panel.js";
import { type ByState, netOf, type States } from "../regional/states.js";

const UNIT = "elasticity";
const PAY_YEAR = 2022;
const RETAIL = 700;

const ASSUMED: readonly (readonly [name: string, value: number, unit: string, reason: string])[] = [
  ["adjustment_speed", 0.2, "share a year", "Buyers, budgets and labor pools close half a gap in three years"],
  [
    "tightness_speed",
    0.5,
    "share a year",
    "Pay and participation make most of their move within the three years of their estimates",
  ],
  ["consumption_elasticity", 0.8, UNIT, "Part of a change in income a head is saved"],
  ["investment_speed", 0.08, "share a year", "A gap in business capital closes about as fast as capital wears out"],
  ["investment_rate", 0.1, "share a year", "Business investment is about a tenth of its stock"],
  ["housing_speed", 0.06, "share a year", "A gap in homes closes by half in eleven years"],
  ["housing_rate", 0.04, "share a year", "Residential investment is about a twenty-fifth of its stock"],
  ["government_elasticity", 0.5, UNIT, "Grants and fixed duties hold half of state and local spending"],
  ["retiree_transfers", 0.55, "share", "About the share of Social Security and Medicare in transfers"],
  ["input_access", 0.03, UNIT, "Studies of cities put the gain from doubling in size at a few percent"],
  ["labor_access", 0.03, UNIT, "Studies of cities put the gain from doubling in size at a few percent"],
  ["pay_occupations", 0.05, UNIT, "The state panels have no occupations. Small, since workers change them"],
  ["land_share", 0.1, "share", "Of the cost of business capital"],
  ["housing_weight", 0.08, UNIT, "Housing is a sixth of spending, and rents move half as much as house prices"],
  ["local_rents", 0.2, "share", "Royalties and severance taxes that stay in the state"],
  ["commuting_distance", 3, UNIT, "No flows of commuters are in the data. Most cross only the nearest border"],
];

/** The coefficients of the states' five blocks. */
export function stateEquations(states: States): Coefficient[] {
  const [mix, size, people] = [mixGrowth(states), states.product(1), states.bea("SAINC1_1929_2024", 2)];
  const per =
    (top: ByState, bottom: ByState): ByState =>
    (fips) =>
      ratio(top(fips), bottom(fips));
  const jobs = states.jobs(20);
  const [opportunity, wage] = [per(jobs, people), per(states.bea("SAINC7N_1998_2021", 50), jobs)];
  const laborForce: ByState = (fips) =>
    states.data.long("regional/population/laus_annual_1976_2024.csv", ["fips"], "labor_force")(fips);
  const houses: ByState = (fips) => states.data.long("regional/housing/fhfa_hpi_1975_2024.csv", ["fips"], "hpi")(fips);

  const byMix = (name: string, y: ByState, x: ByState, bounds: readonly [number, number], what: string): Coefficient =>
    bounded(
      name,
      stateSlope(states, growth(y), growth(x), yearBefore(mix), size),
      bounds,
      UNIT,
      `${what}: ${PANEL_TEXT}, with the growth of their industry mix as the instrument`,
    );
  const moving = (name: string, level: ByState, what: string): Coefficient => {
    const before: ByState = (fips) => (year) => sumBy([1, 2, 3], (lag) => Math.log(level(fips)(year - lag)));
    return bounded(
      name,
      stateSlope(states, growth(people), before, before, size),
      [0.01, 0.5],
      "share of people a year",
      `Growth of population on the earlier log of ${what}: ${PANEL_TEXT}`,
    );
  };
  const inNation = (table: string, lines: readonly number[]): number =>
    netOf(lines, (line) => states.bea(table, line))("00")(PAY_YEAR);
  return [
    byMix("participation", per(laborForce, people), opportunity, [0, 1], "Labor force a head on jobs a head"),
    // In one local trade, since the pay of all jobs also rises when a boom adds well-paid ones.
    byMix(
      "pay_tightness",
      per(states.bea("SAINC7N_1998_2021", RETAIL), states.jobs(RETAIL)),
      opportunity,
      [0.1, 1],
      "Pay a job in retail trade on jobs a head",
    ),
    byMix("house_prices", houses, states.bea("SAINC1_1929_2024", 1), [0, 2], "House prices on personal income"),
    moving("migration_jobs", opportunity, "jobs a head"),
    moving("migration_pay", wage, "pay a job"),
    ...ASSUMED.map((row) => assumed(...row)),
    ...SECTORS.flatMap((sector) => {
      const { product } = STATE_LINES[sector];
      const isGood = isAmong([...MANUFACTURING, ...FARM_SECTORS, "other_mining"], sector);
      return [
        computed(
          `labor_share.${sector}`,
          inNation("SAGDP4N_1997_2022", product) / 1000 / inNation("SAGDP2N_1997_2023", product),
          "share of value added",
          `BEA compensation and GDP by state, the nation in ${PAY_YEAR}`,
        ),
        assumed(
          `substitution.${sector}`,
          isGood ? 5 : 2,
          UNIT,
          isGood ? "As between divisions, and countries' exports" : "Services need their buyers near",
        ),
      ];
    }),
  ];
}
