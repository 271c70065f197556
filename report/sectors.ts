import { changeOf, percentOf } from "../schemas/arrow/outcome.js";
import { DIVISIONS } from "../schemas/dimensions/regions.js";
import { JOB_SECTORS, SECTORS } from "../schemas/dimensions/sectors.js";
import { CAUSES } from "../schemas/tables/industry.js";
import { barChart, COLOURS, changeBars, extremes, stackedBar } from "./charts.js";
import type { Piece } from "./html.js";
import { areaMap } from "./map.js";
import { inYear, PERCENT, seriesIn, type Tables } from "./measures.js";
import { grid, section, table } from "./page.js";
import { placeOf, signed, titleOf } from "./words.js";

const EACH_WAY = 7;

export function industries(tables: Tables, year: number): Piece {
  const [output, jobs] = [seriesIn(tables.industry, "sector"), seriesIn(tables.employment, "sector")];
  const causes = seriesIn(tables.industry_causes, "sector", "variable");
  const changes = SECTORS.filter((sector) => output.has(sector)).map(
    (sector) => [sector, inYear(percentOf(output.get(sector)), year)] as const,
  );
  const shown = extremes(changes, ([, percent]) => percent, EACH_WAY);
  const plain = changeBars(shown.map(([sector, percent]) => [titleOf(sector), percent]));
  const hasCauses = shown.every(([sector]) => causes.has(sector, CAUSES[0]));
  const bars = plain.map((bar, i) => {
    const [sector] = shown[i];
    if (!hasCauses) return bar;
    const parts = CAUSES.map(
      (cause) => (100 * inYear(causes.get(sector, cause).value, year)) / inYear(output.get(sector).baseline, year),
    );
    return stackedBar(bar.label, parts, bar.text);
  });
  const hired = JOB_SECTORS.filter((sector) => jobs.has(sector)).map(
    (sector) => [titleOf(sector), 1000 * inYear(changeOf(jobs.get(sector)), year)] as const,
  );
  const charts = [
    changes.some(([, percent]) => percent !== 0) &&
      barChart(
        { title: `Output in ${year}: top and bottom of ${changes.length} sectors`, unit: PERCENT },
        bars,
        hasCauses ? CAUSES.map((cause, i) => ({ name: titleOf(cause), colour: COLOURS[i] })) : [],
      ),
    hired.some(([, change]) => change !== 0) &&
      barChart(
        { title: `Jobs in ${year}: top and bottom of ${hired.length} sectors`, unit: "thousands from baseline" },
        changeBars(extremes(hired, ([, change]) => change, EACH_WAY)),
      ),
  ];
  return charts.some(Boolean) && section("Industries that gain and lose", grid(charts, "pair"));
}

const BY_DIVISION = { real_gdp: "GDP", nonfarm_employment: "Jobs", real_disposable_income: "Real income" };

export function divisions(tables: Tables, year: number): Piece {
  const { has, get } = seriesIn(tables.regional, "region", "variable");
  const variables = Object.entries(BY_DIVISION).filter(([variable]) =>
    DIVISIONS.every((division) => has(division, variable)),
  );
  if (variables[0]?.[0] !== "real_gdp") return undefined;
  const percent = (division: string, variable: string): number => inYear(percentOf(get(division, variable)), year);
  const map = areaMap(
    { title: `Real GDP in ${year}`, unit: PERCENT },
    new Map(DIVISIONS.map((division) => [division, percent(division, "real_gdp")])),
  );
  const rows = DIVISIONS.map((division) => [
    placeOf(division),
    ...variables.map(([variable]) => signed(percent(division, variable))),
  ]);
  return section(
    "Census divisions",
    grid([map, table("figures", [`Percent in ${year}`, ...variables.map(([, title]) => title)], rows)], "pair"),
  );
}
