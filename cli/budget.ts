import { seriesIn, type Tables } from "../report/measures.js";
import { budgetOf } from "../report/revenue.js";
import { columns } from "./terminal.js";

/** Gross receipts, the offset, the net and the deficit, in some years and over ten. */
export function budgetText({ revenue }: Tables, years: readonly number[]): string | undefined {
  const budget = budgetOf(seriesIn(revenue, "variable"), years);
  if (!budget) return undefined;
  const plain = (figure: number): string => figure.toFixed(budget.decimals).replace(/^-(?=[0.]+$)/, "");
  const rows = budget.rows.map(({ label, figures }) => [`  ${label}`, ...figures.map(plain)]);
  const headings = ["Federal budget, billion $", ...years.map(String), budget.window];
  return `${columns([headings, ...rows], 1)}\n${budget.verdict.replaceAll("−", "-")}`;
}
