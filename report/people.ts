import { labelColumn } from "../schemas/arrow/columns.js";
import { changeOf, percentOf } from "../schemas/arrow/outcome.js";
import { OCCUPATION_GROUPS } from "../schemas/dimensions/occupations.js";
import { barChart, changeBars, extremes } from "./charts.js";
import type { Piece } from "./html.js";
import { inYear, PERCENT, seriesIn, type Tables } from "./measures.js";
import { grid, section } from "./page.js";
import { titleOf } from "./words.js";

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
