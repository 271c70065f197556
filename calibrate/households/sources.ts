import { Labelled } from "../../numerics/labelled.js";
import { ras } from "../../numerics/ras.js";
import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { INCOME_SOURCES, type IncomeSource } from "../../schemas/tables/households.js";
import type { DataFolder } from "../data/folder.js";
import { annualMean, nipa } from "../data/quarterly.js";

const FILE = "power/cbo_household_income_by_quintile.csv";
/** The last whole year of NIPA Tables 1.7.5 and 1.12. */
const ACCOUNTS_YEAR = 2023;

const PAY = [
  "wages",
  "employee_contrib_deferred_comp",
  "employer_contrib_health_ins",
  "employer_share_payroll_taxes",
  "federal_unemployment_tax",
];
/** Capital gains are no part of personal income. Other market income is mostly pensions. */
const CAPITAL = [
  "business_inc",
  "dividends",
  "taxable_interest",
  "tax_exempt_interest",
  "positive_rental_inc",
  "other_market_inc",
];

/**
 * A household's income and taxes in CBO's quintiles. The levels are those of its ranking by income with Social Security,
 * which is the nearer to the surveys' own. Only its ranking by market income has the detail that divides them.
 */
function cboHousehold(data: DataFolder, quintile: string): Record<IncomeSource, number> {
  const rows = data.records(FILE, "ranked_by", "income_group", "series", "value");
  const reader = (ranking: string) => (series: string) => {
    const row = rows.find(
      (one) => one.ranked_by === ranking && one.income_group.startsWith(quintile) && one.series === series,
    );
    return data.number(FILE, row?.value, `${series} of the ${quintile} quintile`);
  };
  const [level, detail] = [reader("income before transfers and taxes"), reader("market income")];
  const ofMarket = (amount: number): number => (amount * level("market_income")) / detail("market_inc");
  return {
    pay: ofMarket(sumBy(PAY, detail)),
    capital_income: ofMarket(sumBy(CAPITAL, detail)),
    benefits: level("social_insurance_benefits") + level("means_tested_transfers"),
    payroll_taxes: ofMarket(detail("payroll_taxes")),
    // A change in rates does not reach those whose credits exceed their tax.
    personal_taxes: ofMarket(Math.max(0, detail("individual_inc_tax"))),
  };
}

/**
 * The table `income_sources`. CBO's mix of sources is scaled by RAS until each quintile has its share of income in the
 * surveys, and each source its total in the national accounts. Taxes keep CBO's rates.
 */
export function incomeSourceMatrix(data: DataFolder, surveyed: Cells): Cells {
  const cbo = Object.fromEntries(QUINTILES.map((quintile) => [quintile, cboHousehold(data, quintile)]));
  const accounts = (table: string, line: number): number =>
    annualMean(nipa(data, `2024-08/${table}`, line))(ACCOUNTS_YEAR);
  const [income, benefits] = [accounts("T10705", 25), accounts("T10705", 24)];
  // Personal income counts pay after payroll taxes.
  const pay = accounts("T11200", 2) - accounts("T10705", 19);
  const totals: Record<string, number> = { pay, capital_income: income - pay - benefits, benefits };
  const fitted = ras(
    Labelled.from(QUINTILES, Object.keys(totals), (quintile, source) => {
      const own = cbo[quintile];
      return own[source as IncomeSource] - (source === "pay" ? own.payroll_taxes : 0);
    }),
    (quintile) => income * surveyed.get(quintile, "income"),
    (source) => totals[source],
  );
  const amounts = (quintile: string): Record<IncomeSource, number> => {
    const own = cbo[quintile];
    const scale = fitted.get(quintile, "pay") / (own.pay - own.payroll_taxes);
    const capital = fitted.get(quintile, "capital_income");
    return {
      pay: scale * own.pay,
      capital_income: capital,
      benefits: fitted.get(quintile, "benefits"),
      payroll_taxes: scale * own.payroll_taxes,
      personal_taxes: (own.personal_taxes * (scale * own.pay + capital)) / (own.pay + own.capital_income),
    };
  };
  return {
    rows: QUINTILES,
    columns: INCOME_SOURCES,
    get: (quintile, source) =>
      amounts(quintile)[source as IncomeSource] / sumBy(QUINTILES, (one) => amounts(one)[source as IncomeSource]),
  };
}
