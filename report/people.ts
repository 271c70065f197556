import { labelColumn } from "../schemas/arrow/columns.js";
import { changeOf, percentOf } from "../schemas/arrow/outcome.js";
import { OCCUPATION_GROUPS } from "../schemas/dimensions/occupations.js";
import { QUINTILES } from "../schemas/dimensions/products.js";
import { DIVISIONS, NATION } from "../schemas/dimensions/regions.js";
import { BASE_YEAR } from "../schemas/dimensions/years.js";
import { ALL_INCOMES } from "../schemas/tables/households.js";
import { barChart, COLOURS, changeBars, extremes, stackedBar } from "./charts.js";
import { html, type Piece } from "./html.js";
import { inYear, PERCENT, seriesIn, type Tables } from "./measures.js";
import { grid, section } from "./page.js";
import { decimalsFor, placeOf, signed, titleOf } from "./words.js";

const EACH_WAY = 7;

export function occupations(tables: Tables, year: number): Piece {
  const groups = seriesIn(tables.occupations, "occupation", "variable");
  const names = Object.values(OCCUPATION_GROUPS).filter((name) => groups.has(name, "jobs"));
  const detail = seriesIn(tables.occupations_detail, "occupation", "variable");
  const detailed = tables.occupations_detail ? labelColumn(tables.occupations_detail, "occupation").labels : [];
  const chart = (title: string, unit: string, among: readonly string[], size: (name: string) => number): Piece => {
    const changes = among.map((name) => [titleOf(name), size(name)] as const);
    return (
      changes.some(([, change]) => change !== 0) &&
      barChart(
        { title: `Jobs in ${year}: top and bottom of ${among.length} ${title}`, unit },
        changeBars(extremes(changes, ([, change]) => change, EACH_WAY)),
      )
    );
  };
  const charts = [
    chart(
      "groups",
      "thousands from baseline",
      names,
      (name) => 1000 * inYear(changeOf(groups.get(name, "jobs")), year),
    ),
    chart("groups", PERCENT, names, (name) => inYear(percentOf(groups.get(name, "jobs")), year)),
    chart(
      "occupations",
      PERCENT,
      detailed.filter((name) => detail.has(name, "jobs")),
      (name) => inYear(percentOf(detail.get(name, "jobs")), year),
    ),
  ];
  return charts.some(Boolean) && section("Whose jobs", grid(charts, "pair"));
}

const PARTS = [
  ["direct_cost", "Fuel and power", 1],
  ["indirect_cost", "Other prices", 1],
  ["rebate", "Rebate", -1],
] as const;

export function households(tables: Tables, year: number): Piece {
  const { has, get } = seriesIn(tables.households, "region", "quintile", "variable");
  const quintiles = QUINTILES.map((name) => [`${titleOf(name)} fifth`, NATION, name] as const);
  const divisions = DIVISIONS.map((name) => [placeOf(name), name, ALL_INCOMES] as const);
  const chart = (
    title: string,
    unit: string,
    groups: readonly (readonly [string, string, string])[],
    suffix = "",
  ): Piece => {
    if (!groups.every(([, region, quintile]) => PARTS.every(([name]) => has(region, quintile, name + suffix))))
      return undefined;
    const parts = groups.map(([, region, quintile]) =>
      PARTS.map(([name, , sign]) => sign * inYear(get(region, quintile, name + suffix).value, year)),
    );
    const nets = parts.map(([direct, indirect, rebate]) => direct + indirect + rebate);
    const keys = PARTS.map(([, name], i) => ({ name, colour: COLOURS[i] })).filter((_, i) =>
      parts.some((one) => one[i] !== 0),
    );
    return (
      keys.length > 0 &&
      barChart(
        { title: `Net cost in ${year}, ${title}`, unit },
        groups.map(([label], g) => stackedBar(label, parts[g], signed(nets[g], decimalsFor(nets)))),
        keys,
      )
    );
  };
  const [dollars, share] = [`${BASE_YEAR} dollars a household`, "percent of income"];
  const charts = [
    chart("by income", dollars, quintiles),
    chart("by income", share, quintiles, "_share_of_income"),
    chart("by division", dollars, divisions),
    chart("by division", share, divisions, "_share_of_income"),
  ];
  return (
    charts.some(Boolean) &&
    section("Who bears the cost", [
      html`<p class="quiet">A minus is a gain. These are the effects of prices and the rebate; changes in wages, profits and benefits are left out.</p>`,
      grid(charts, "pair"),
    ])
  );
}
