import type { Outcome } from "../schemas/arrow/outcome.js";
import { LAST_YEAR, YEARS } from "../schemas/dimensions/years.js";
import type { Lookup } from "../schemas/lookup.js";
import { BUDGET_WINDOW } from "../schemas/tables/revenue.js";
import { COLOURS, NEUTRAL, timeChart } from "./charts.js";
import { html, type Piece } from "./html.js";
import { CHART_YEARS, charted, inYear, seriesIn, type Tables } from "./measures.js";
import { grid, section, table } from "./page.js";
import { figure } from "./words.js";

const ROWS = {
  gross_receipts: "gross receipts",
  offset: "less the offset",
  interest_in_offset: "of which interest",
  net_receipts: "net receipts",
  recycled: "recycled",
  budget_rule_taxes: "taxes of the budget rule",
  deficit_change: "change in the deficit",
};

const USES = {
  to_households: "Households",
  to_business: "Business",
  to_research: "Research",
  to_income_tax: "Income tax",
  to_payroll_tax: "Payroll tax",
  to_corporate_tax: "Corporate tax",
};

// Billion dollars. Less is rounding.
const NOTHING = 1e-4;
// As a share of gross receipts.
const MUCH_INTEREST = 0.2;

export interface Budget {
  /** The ten years from the first receipts, such as 2027-2036. */
  readonly window: string;
  /** In billion current dollars: the figure of each year asked for, then the window's sum. */
  readonly rows: readonly { readonly label: string; readonly figures: readonly number[] }[];
  readonly decimals: number;
  /** What becomes of the deficit. */
  readonly verdict: string;
}

/** The federal budget's account of a fee or energy taxes, if they raise anything. */
export function budgetOf({ has, get }: Lookup<Outcome>, years: readonly number[]): Budget | undefined {
  const first = has("gross_receipts") ? YEARS[get("gross_receipts").value.findIndex(Boolean)] : undefined;
  if (first === undefined) return undefined;
  const last = Math.min(LAST_YEAR, first + BUDGET_WINDOW - 1);
  const inWindow = (name: string): number[] => get(name).value.filter((_, t) => YEARS[t] >= first && YEARS[t] <= last);
  const total = (name: string): number => inWindow(name).reduce((sum, one) => sum + one);
  const rows = Object.entries(ROWS)
    .filter(([name]) => has(name))
    .filter(([name]) => name !== "budget_rule_taxes" || get(name).value.some((one) => Math.abs(one) > NOTHING))
    .map(([name, label]) => ({ label, figures: [...years.map((year) => inYear(get(name).value, year)), total(name)] }));
  const [window, deficit] = [`${first}-${last}`, total("deficit_change")];
  const dollars = (billions: number): string => `$${figure(billions, Math.abs(billions) < 10 ? 1 : 0)} billion`;
  const moves = `Over ${window} the federal deficit ${deficit > 0 ? "rises" : "falls"} by ${dollars(Math.abs(deficit))}, on gross receipts of ${dollars(total("gross_receipts"))}.`;
  const overpaid = deficit > 0 && total("recycled") > Math.max(0, total("net_receipts"));
  const verdict = inWindow("deficit_change").every((one) => Math.abs(one) < NOTHING)
    ? "Recycling is neutral: the federal deficit stays at its baseline."
    : `${moves}${overpaid ? " More is recycled than the budget gains, which is a stimulus. neutral: true recycles only net receipts." : ""}`;
  // Before interest, a levy's own offset is a part of its receipts.
  const interest = has("interest_in_offset") ? total("interest_in_offset") : 0;
  const isOwn = Math.abs((total("offset") - interest) / total("gross_receipts") - 0.5) <= 0.5;
  const notes = [
    verdict,
    Math.abs(interest / total("gross_receipts")) > MUCH_INTEREST &&
      "Budget scores, such as CBO's, leave out the interest.",
    !isOwn && "The offset counts all in the scenario that moves the budget.",
  ];
  return {
    window,
    rows,
    verdict: notes.filter(Boolean).join(" "),
    decimals: Math.abs(total("gross_receipts")) < 100 ? 1 : 0,
  };
}

export function revenue(tables: Tables, years: readonly number[]): Piece {
  const series = seriesIn(tables.revenue, "variable");
  const budget = budgetOf(series, years);
  if (!budget) return undefined;
  const values = (name: string): number[] => charted(series.get(name).value);
  const about = { unit: "billion current dollars", years: CHART_YEARS };
  const uses = Object.entries(USES)
    .map(([variable, name], i) => ({ name, values: values(variable), colour: COLOURS[i] }))
    .filter((one) => one.values.some(Boolean));
  const charts = [
    timeChart({
      ...about,
      title: "What is raised",
      columns: [
        { name: "Net receipts", values: values("net_receipts"), colour: COLOURS[0] },
        { name: "Offset", values: values("offset"), colour: COLOURS[1] },
      ],
      lines: [{ name: "Gross receipts", values: values("gross_receipts"), colour: NEUTRAL }],
    }),
    timeChart({
      ...about,
      title: "Where it goes",
      columns: uses,
      lines: [{ name: "Change in the deficit", values: values("deficit_change"), colour: NEUTRAL }],
    }),
  ];
  return section(
    "Revenue and its uses",
    html`<p>${budget.verdict}</p>`,
    table(
      "figures",
      ["Federal budget, billion current dollars", ...years, budget.window],
      budget.rows.map(({ label, figures }) => [
        label[0].toUpperCase() + label.slice(1),
        ...figures.map((one) => figure(one, budget.decimals)),
      ]),
    ),
    html`<p class="quiet">The offset is what the rest of the federal budget loses in this scenario: through other taxes, indexed benefits, the prices of its purchases, and interest.</p>`,
    grid(charts, "pair"),
  );
}
