import { REVENUE_USES } from "../../schemas/dimensions/revenue.js";
import { overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";
import type { Setting } from "./inputs.js";
import { recyclingOf } from "./recycling.js";

/** The levers that the equations read as they are given, by their names there. */
const IN_POINTS = {
  planned_corporate_rate_change: "corporate_tax_rate",
  payroll_rate_change: "payroll_tax_rate",
  investment_credit: "investment_credit",
  social_security_cola: "social_security_cola",
  federal_pay_raise: "federal_pay_raise",
};

/** The model's exogenous series of taxes and recycling, which are zero in the baseline. */
export function fiscalAdditions(setting: Setting, atCorePrices: (percentOfGdp: Path) => Path): [string, Path][] {
  const { policy, flow } = setting;
  const { gross, offset, neutralResearch } = recyclingOf(setting);
  return [
    ...Object.entries(IN_POINTS).map(([name, lever]): [string, Path] => [
      name,
      policy.has(lever) ? policy.get(lever) : overYears(() => 0),
    ]),
    ["carbon_revenue", atCorePrices(flow("carbon_revenue"))],
    ["energy_tax_revenue", atCorePrices(flow("energy_tax_revenue"))],
    ...REVENUE_USES.flatMap((use): [string, Path][] => [
      [`gross_to_${use}`, atCorePrices(gross[use])],
      [`offset_to_${use}`, offset[use]],
    ]),
    ["deficit_held", sumOf(Object.values(offset))],
    ["neutral_research", neutralResearch],
  ];
}
