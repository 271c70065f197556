import { defineResult } from "../arrow/outcome.js";
import type { Variable, Variables } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";

const level = (description: string): Variable => ({ unit: UNITS.currentDollars, description });
const signed = (description: string): Variable => ({ ...level(description), differenceOnly: true });
const rate = (description: string): Variable => ({ unit: "share", description, differenceOnly: true });

const YEARLY = {
  carbon_fee_receipts: signed("Receipts of the carbon fee"),
  energy_tax_receipts: signed("Receipts of the energy taxes"),
  gross_receipts: signed("Receipts of the fee and the taxes"),
  offset: signed("What the rest of the federal budget loses, before recycling"),
  interest_in_offset: signed("The part of the offset that is interest on the debt"),
  net_receipts: signed("Gross receipts less the offset"),
  to_households: signed("Rebated to households"),
  to_business: signed("Rebated to business"),
  to_research: signed("Spent on research"),
  to_income_tax: signed("Returned by a cut in income tax rates"),
  to_payroll_tax: signed("Returned by a cut in the payroll tax rate"),
  to_corporate_tax: signed("Returned by a cut in the corporate tax rate"),
  recycled: signed("All that is recycled"),
  budget_rule_taxes: signed("Personal taxes that bring the debt back toward baseline"),
  deficit_change: signed("Change in the federal deficit"),
} satisfies Variables;

/** In years, as in CBO's estimates. */
export const BUDGET_WINDOW = 10;

/** What the table also sums over the budget window, as `ten_year_NAME`. */
export const OVER_WINDOW: readonly (keyof typeof YEARLY)[] = [
  "gross_receipts",
  "offset",
  "interest_in_offset",
  "net_receipts",
  "recycled",
  "budget_rule_taxes",
  "deficit_change",
];

export const revenueResult = defineResult({
  name: "revenue",
  description: "What a carbon fee and energy taxes raise, gross and net, and where it goes",
  startsAtBase: true,
  variables: {
    ...YEARLY,
    ...Object.fromEntries(
      OVER_WINDOW.map((name) => [
        `ten_year_${name}`,
        signed(`${YEARLY[name].description}: this year and the nine before`),
      ]),
    ),
  },
});

export const incomesResult = defineResult({
  name: "incomes",
  description: "Benefits, taxes and capital income, and the marginal tax rates on work and on profits",
  startsAtBase: true,
  variables: {
    benefits: level("Government benefits to persons"),
    payroll_taxes: signed("Contributions for social insurance, of employers and workers"),
    federal_income_taxes: signed("Federal personal income tax"),
    corporate_taxes: signed("Taxes on profits, less the investment credit"),
    dividends: level("Dividends"),
    federal_interest: signed("Interest on the federal debt"),
    net_foreign_income: signed("Income from abroad, less income paid abroad"),
    marginal_labor_tax: rate("Tax on another dollar of pay"),
    corporate_margin: rate("Federal statutory rate on profits"),
  },
});
