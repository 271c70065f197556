import { defineResult } from "../arrow/outcome.js";
import type { Variable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";

const index = (description: string, nems: string): Variable => ({ unit: "index, baseline = 100", description, nems });

const VARIABLES = {
  population_65_and_over: { unit: UNITS.people, description: "People aged 65 and over", nems: "MC_NP65A" },
  share_prices: index("Prices of corporate shares", "MC_SP500"),
  ppi_metals: index("Producer prices of metals and metal products", "MC_WPI10"),
  ppi_industrial_less_energy: index("Producer prices of industrial goods, less fuels and power", "MC_WPIIND05"),
  farm_prices: index("Prices of farm output", "MC_DETAIL(100)"),
  real_highway_investment: index("State and local investment in highways and streets", "MC_GSLGISNHWYR"),
  cpi_energy: index("Consumer prices of energy", "MC_CPIE"),
} satisfies Record<string, Variable>;
export type Indicator = keyof typeof VARIABLES;

export const nemsIndicators = defineResult({
  name: "nems_indicators",
  description: "Series that NEMS reads, and no other table has",
  startsAtBase: true,
  variables: VARIABLES,
});
