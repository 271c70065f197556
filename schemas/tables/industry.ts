import { defineMatrix } from "../arrow/matrix.js";
import { defineResult } from "../arrow/outcome.js";
import { UNITS } from "../dimensions/units.js";
import { defineBaseline } from "./baseline.js";

const variables = { output: { unit: UNITS.fixedDollars, description: "Gross output" } };

export const industryBaseline = defineBaseline({
  name: "industry_baseline",
  description: "Output of the 45 sectors",
  dimensions: ["sector"],
  variables,
});
export const industryResult = defineResult({
  name: "industry",
  description: "Output of the 45 sectors, with totals",
  dimensions: ["sector"],
  variables,
});

export const industryDetail = defineResult({
  name: "industry_detail",
  description: "Output of the input-output model's industries",
  dimensions: ["industry"],
  variables,
});

const cause = (description: string) => ({ unit: UNITS.fixedDollars, description, differenceOnly: true });

const CAUSE_VARIABLES = {
  domestic_demand: cause("Output changed by spending at home, and by the business cycle"),
  cost_and_trade: cause("Output changed by relative prices, exports and the import share"),
  energy_production: cause("Output changed by energy production and drilling, and by what they buy"),
};
export type Cause = keyof typeof CAUSE_VARIABLES;
export const CAUSES = Object.keys(CAUSE_VARIABLES) as Cause[];

export const industryCauses = defineResult({
  name: "industry_causes",
  description: "Each sector's change in output, in three parts that add up to it",
  dimensions: ["sector"],
  variables: CAUSE_VARIABLES,
});

export const industryPrices = defineResult({
  name: "industry_prices",
  description: "What energy costs add to each sector's price, directly and through its suppliers",
  dimensions: ["sector"],
  variables: { price: { unit: "index, baseline = 100", description: "Price, with wages and profits at baseline" } },
});

/** Beside the industries. `imports` leaves out fuels, which are among `other`. */
export const FLOW_ROWS = ["imports", "other", "value_added"] as const;
/** Beside the industries and categories: the imports that compete with each industry. */
export const COMPETING_IMPORTS = "competing_imports";

export const industryFlows = defineMatrix(
  "industry_flows",
  "The base year's sales by each US industry to each industry and category of final demand",
  UNITS.currentDollars,
);

export const industryEnergy = defineMatrix(
  "industry_energy",
  "Each industry's part of what businesses buy in each energy market, in the base year (a proxy)",
  "share",
);
