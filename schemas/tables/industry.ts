import { defineMatrix } from "../arrow/matrix.js";
import { defineResult } from "../arrow/outcome.js";
import { column, defineTable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";
import { BASE_YEAR } from "../dimensions/years.js";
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
  energy_production: cause("Output changed by energy production, drilling and power plants, and by what they buy"),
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

const baseYearDollars = column.number(`billion ${BASE_YEAR} $`);

export const inputOutputBaseline = defineTable({
  name: "input_output_baseline",
  description: "What the baseline's final demand calls for from each industry",
  columns: { industry: column.label(), year: column.year(), output: baseYearDollars, exports: baseYearDollars },
  keys: ["industry", "year"],
});

export const inputOutputContent = defineMatrix(
  "input_output_content",
  "In a dollar of each industry's output, its suppliers' included: the imports, and its part of each energy market's bill",
  "per dollar",
);

export const capitalFlows = defineMatrix(
  "capital_flows",
  "Each industry's part of the investment in each asset, in the base year (a proxy)",
  "share",
);

export const assetBridge = defineMatrix(
  "asset_bridge",
  "What a dollar of each asset buys from each US industry, and from abroad",
  "share",
);

export const investmentResult = defineResult({
  name: "investment",
  description: "Business investment by asset",
  dimensions: ["asset"],
  variables: { real_spending: { unit: UNITS.chainedDollars, description: "Real spending" } },
});

export const spendingPatterns = defineTable({
  name: "spending_patterns",
  description:
    "What a dollar spent on building each kind of plant buys of each industry's goods, and how much of that is imported",
  columns: {
    kind: column.label(),
    industry: column.label(),
    provenance: column.label(),
    source: column.label(),
    share: column.number("share of the cost"),
    imported: column.number("share of the purchase"),
  },
  keys: ["kind", "industry"],
});
