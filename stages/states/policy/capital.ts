// Taxes in the cost of capital (4-4 to 4-9), after Hall and Jorgenson.
import { sumBy } from "../../../numerics/sum.js";
import type { Coefficients } from "../../../schemas/arrow/coefficients.js";

/** Changes in a state's rates, as fractions. */
export type CapitalTaxes = Readonly<Record<"profits" | "credit" | "property", number>>;

export const ASSETS = ["structures", "equipment", "inventories"] as const;

/** What a dollar of an asset must earn in a year, before tax. State taxes are deducted from federal ones. */
function userCost(c: Coefficients, asset: string, { profits, credit, property }: CapitalTaxes): number {
  const [federal, interest] = [c.get("federal_profit_tax"), c.get("required_return")];
  const rate = federal + (1 - federal) * (c.get("state_profit_tax") + profits);
  const yearly = interest + c.get("depreciation", asset);
  const credited = asset === "equipment" ? (1 - federal) * credit : 0;
  const afterTax = yearly * (1 - credited - rate * c.get("allowances", asset)) - rate * c.get("debt_share") * interest;
  return afterTax / (1 - rate) + (asset === "inventories" ? 0 : property);
}

/** The log of the cost of capital over what it was. */
export function capitalTaxCost(c: Coefficients, taxes: CapitalTaxes): number {
  const none = { profits: 0, credit: 0, property: 0 };
  return sumBy(
    ASSETS,
    (asset) => c.get("asset_share", asset) * Math.log(userCost(c, asset, taxes) / userCost(c, asset, none)),
  );
}
