import { sumBy } from "../numerics/sum.js";
import { QUINTILES } from "../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../schemas/dimensions/regions.js";
import { BASE_YEAR } from "../schemas/dimensions/years.js";
import {
  ALL_INCOMES,
  HOUSEHOLD_PARTS,
  HOUSEHOLD_SUMS,
  type HouseholdPart,
  type Incidence,
} from "../schemas/tables/households.js";
import { type Bar, barChart, COLOURS, stackedBar } from "./charts.js";
import { html, type Piece } from "./html.js";
import { inYear, seriesIn, type Tables } from "./measures.js";
import { grid, section } from "./page.js";
import { decimalsFor, placeOf, signed, titleOf } from "./words.js";

const PARTS: Readonly<Record<HouseholdPart, string>> = {
  direct_cost: "Fuel and power",
  indirect_cost: "Other prices",
  rebate: "Rebate",
  pay_change: "Pay",
  capital_income_change: "Capital income",
  benefits_change: "Benefits",
  tax_change: "Taxes",
};
const [PART_COLOURS, TOTAL_COLOUR] = [[...COLOURS, "#b0b0b0"], "#000"];

type Group = readonly [label: string, region: string, quintile: string];
const BY_INCOME = QUINTILES.map((name): Group => [`${titleOf(name)} fifth`, NATION, name]);
const BY_DIVISION = DIVISIONS.map((name): Group => [placeOf(name), name, ALL_INCOMES]);

/** The parts end to end, and a line to their total. */
function barOf(label: string, parts: readonly number[], decimals: number): Bar {
  const total = sumBy(parts, Number);
  const { spans, text } = stackedBar(label, parts, signed(total, decimals));
  const coloured = spans.map((span, i) => ({ ...span, colour: PART_COLOURS[i] }));
  return { label, text, spans: [...coloured, { from: 0, to: total, colour: TOTAL_COLOUR, thin: true }] };
}

function costChart(tables: Tables, year: number, by: string, groups: readonly Group[], asShare: boolean): Piece {
  const { has, get } = seriesIn(tables.households, "region", "quintile", "variable");
  const suffix = asShare ? "_share_of_income" : "";
  const allHave = (name: string): boolean =>
    groups.every(([, region, quintile]) => has(region, quintile, name + suffix));
  // A plug-in that replaces the stage may give the parts of the net cost alone.
  const sum = HOUSEHOLD_PARTS.every(allHave) ? "total_cost" : "net_cost";
  const signs = Object.entries(HOUSEHOLD_SUMS[sum]);
  if (!signs.every(([name]) => allHave(name))) return undefined;
  const parts = groups.map(([, region, quintile]) =>
    signs.map(([name, sign]) => sign * inYear(get(region, quintile, name + suffix).value, year)),
  );
  const keys = signs
    .map(([name], i) => ({ name: PARTS[name as HouseholdPart], colour: PART_COLOURS[i] }))
    .filter((_, i) => parts.some((one) => one[i] !== 0));
  const decimals = decimalsFor(parts.map((one) => sumBy(one, Number)));
  return (
    keys.length > 0 &&
    barChart(
      {
        title: `${titleOf(sum)} in ${year}, by ${by}`,
        unit: `${asShare ? "percent of income" : `${BASE_YEAR} dollars a household`}; the black line is the total`,
      },
      groups.map(([label], g) => barOf(label, parts[g], decimals)),
      keys,
    )
  );
}

const ROUNDS: readonly (readonly [title: string, Partial<Record<Incidence, string>>])[] = [
  [
    "Where the cost of energy lands first",
    {
      through_consumption: "Consumer prices",
      through_investment: "Investment",
      through_government: "Government purchases",
      through_exports: "Foreign buyers",
    },
  ],
  [
    "Who pays in the end",
    {
      on_households: "Households",
      on_retained_profits: "Profits that firms keep",
      on_foreign_owners: "Foreign owners and lenders",
      on_federal_deficit: "Federal deficit",
      on_state_local_deficit: "State and local deficits",
    },
  ],
];

function incidenceCharts(tables: Tables, year: number): Piece[] {
  const { has, get } = seriesIn(tables.incidence, "variable");
  return ROUNDS.map(([title, payers]) => {
    const costs = Object.entries(payers).flatMap(([name, label]) =>
      has(name) ? [{ label, cost: inYear(get(name).value, year) }] : [],
    );
    const decimals = decimalsFor(costs.map(({ cost }) => cost));
    return (
      costs.some(({ cost }) => cost !== 0) &&
      barChart(
        { title: `${title}, ${year}`, unit: `billion ${BASE_YEAR} dollars` },
        costs.map(({ label, cost }) => stackedBar(label, [cost], signed(cost, decimals))),
      )
    );
  });
}

export function households(tables: Tables, year: number): Piece {
  const charts = [
    ...[false, true].map((asShare) => costChart(tables, year, "income", BY_INCOME, asShare)),
    ...[false, true].map((asShare) => costChart(tables, year, "division", BY_DIVISION, asShare)),
    ...incidenceCharts(tables, year),
  ];
  return (
    charts.some(Boolean) &&
    section("Who bears the cost", [
      html`<p class="quiet">A minus is a gain. Households' total cost is their loss of real disposable income. What lands first on investment and government reaches them through pay, capital income, taxes and the rebate, or adds to a deficit. Profits that firms keep reach their owners later, as dividends. No benefit of lower emissions is counted.</p>`,
      grid(charts, "pair"),
    ])
  );
}
