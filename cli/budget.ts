import { inYear, seriesIn, type Tables } from "../report/measures.js";
import { budgetOf } from "../report/revenue.js";
import { QUINTILES } from "../schemas/dimensions/products.js";
import { NATION } from "../schemas/dimensions/regions.js";
import { BASE_YEAR, sumOf } from "../schemas/dimensions/years.js";
import { ALL_INCOMES } from "../schemas/tables/households.js";
import { columns } from "./terminal.js";

const plain = (figure: number, decimals: number): string => figure.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");

/** For a fee or energy taxes: gross receipts, the offset, the net and the deficit, and then who pays. */
export function budgetText(tables: Tables, years: readonly number[]): string | undefined {
  const budget = budgetOf(seriesIn(tables.revenue, "variable"), years);
  if (!budget) return undefined;
  const rows = budget.rows.map(({ label, figures }) => [
    `  ${label}`,
    ...figures.map((one) => plain(one, budget.decimals)),
  ]);
  const headings = ["Federal budget, billion $", ...years.map(String), budget.window];
  const account = `${columns([headings, ...rows], 1)}\n${budget.verdict.replaceAll("−", "-")}`;
  return [account, costsText(tables.households, years)].filter(Boolean).join("\n\n");
}

const WITH_KEPT_PROFITS = ["total_cost", "retained_profits_loss"];

const COST_ROWS: readonly { label: string; quintile: string; parts: readonly string[] }[] = [
  ...QUINTILES.map((quintile) => ({ label: `${quintile} fifth`, quintile, parts: ["total_cost"] })),
  { label: "all", quintile: ALL_INCOMES, parts: ["total_cost"] },
  { label: "highest, with retained profits", quintile: "highest", parts: WITH_KEPT_PROFITS },
  { label: "all, with retained profits", quintile: ALL_INCOMES, parts: WITH_KEPT_PROFITS },
];

function costsText(households: Tables["households"], years: readonly number[]): string | undefined {
  const { has, get } = seriesIn(households, "region", "quintile", "variable");
  const rows = COST_ROWS.filter(({ quintile, parts }) => parts.every((part) => has(NATION, quintile, part))).map(
    ({ label, quintile, parts }) => {
      const cost = sumOf(parts.map((part) => get(NATION, quintile, part).value));
      return [`  ${label}`, ...years.map((year) => plain(inYear(cost, year), 0))];
    },
  );
  if (rows.length === 0) return undefined;
  const headings = [`Total cost, ${BASE_YEAR} $ a household`, ...years.map(String)];
  return `${columns([headings, ...rows], 1)}\nA minus is a gain. Retained profits reach their owners later. No benefit of lower emissions is counted.`;
}
