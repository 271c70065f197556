import { changeOf } from "../schemas/arrow/outcome.js";
import { STATES } from "../schemas/dimensions/states.js";
import { BASE_YEAR, type Path } from "../schemas/dimensions/years.js";
import { GROSS_EFFECTS, PHASES } from "../schemas/tables/projects.js";
import { barChart, COLOURS, GAIN, NEUTRAL, timeChart } from "./charts.js";
import { html, type Piece } from "./html.js";
import { areaMap } from "./map.js";
import { CHART_YEARS, charted, inYear, seriesIn, type Tables } from "./measures.js";
import { grid, section, table } from "./page.js";
import {
  JOB_YEARS,
  type Line,
  overAll,
  type ProjectTotals,
  projectTotals,
  summed,
  WHY_THEY_DIFFER,
} from "./project-totals.js";
import { decimalsFor, figure, titleOf } from "./words.js";

const MOST_BARS = 8;

const cells = (lines: readonly Line[]): string[][] =>
  lines.map(({ label, figures, decimals }) => [titleOf(label), ...figures.map((one) => figure(one, decimals))]);

export function projects(tables: Tables): Piece {
  const totals = projectTotals(tables);
  if (!totals) return undefined;
  const { count, outlay, byEffect, years, sideBySide, dollars } = totals;
  return section(
    count === 1 ? "The project" : "The projects",
    html`<p>${outlay} ${WHY_THEY_DIFFER}</p>`,
    grid([grossAndNet(totals, "jobs", "Jobs", "jobs"), grossAndNet(totals, "real_gdp", "GDP", dollars)], "pair"),
    table("figures", ["Gross and net", ...years], cells(sideBySide)),
    html`<h3>Gross effects in the nation</h3>`,
    table("figures", ["", ...GROSS_EFFECTS.map(titleOf), "All"], cells(byEffect)),
    html`<p class="quiet">${JOB_YEARS} Direct effects are at the builders and the US makers of equipment, and later at the plant. Indirect ones are at their suppliers, and induced ones follow from spending the pay of both.</p>`,
    grid([...stateMaps(tables, totals), ...occupationsNeeded(tables, totals), ...largest(tables, totals)], "pair"),
  );
}

function grossAndNet({ gross, net }: ProjectTotals, variable: "jobs" | "real_gdp", name: string, unit: string): Piece {
  const after = net[variable];
  return timeChart({
    title: `${name} in the nation, gross and net`,
    unit,
    years: CHART_YEARS,
    columns: PHASES.map((phase, i) => ({
      name: `Gross, ${phase}`,
      values: charted(gross(phase, variable)),
      colour: COLOURS[i],
    })),
    lines: after ? [{ name: "Net", values: charted(after), colour: NEUTRAL }] : [],
  });
}

function stateMaps(tables: Tables, { peak }: ProjectTotals): Piece[] {
  const { has, get } = seriesIn(tables.states, "region", "sector", "variable");
  if (!STATES.every(({ code }) => has(code, "total", "jobs"))) return [];
  return PHASES.map((phase) => {
    const year = peak[phase];
    const added = (code: string): number => 1e6 * inYear(changeOf(get(code, "total", "jobs")), year as number);
    return (
      year !== undefined &&
      areaMap(
        { title: `Net jobs by state in ${year}, ${phase}`, unit: "jobs from baseline" },
        new Map(STATES.map(({ code }) => [code, added(code)])),
      )
    );
  });
}

function ranked(title: string, unit: string, sizes: readonly (readonly [label: string, size: number])[]): Piece {
  const shown = sizes
    .filter(([, size]) => size > 0)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_BARS);
  const decimals = Math.min(1, decimalsFor(shown.map(([, size]) => 10 * size)));
  const bars = shown.map(([label, to]) => ({
    label,
    spans: [{ from: 0, to, colour: GAIN }],
    text: figure(to, decimals),
  }));
  return bars.length > 0 && barChart({ title, unit }, bars);
}

/** The sums whose first labels are `start`, by the rest of their labels. */
const under = (sums: ReadonlyMap<string, Path>, start: string, size: (path: Path) => number): [string, number][] =>
  [...sums].flatMap(([name, path]) =>
    name.startsWith(`${start} `) ? [[name.slice(start.length + 1), size(path)]] : [],
  );
const titled = (sizes: readonly [string, number][]): [string, number][] =>
  sizes.map(([name, size]) => [titleOf(name), size]);

function occupationsNeeded({ project_occupations: needed }: Tables, { peak }: ProjectTotals): Piece[] {
  if (!needed) return [];
  const sums = summed(needed, "phase", "occupation");
  const { operating: year } = peak;
  return [
    ranked(
      "Occupations needed to build",
      "direct job-years",
      titled(under(sums, "building", (jobs) => 1e6 * overAll(jobs))),
    ),
    year !== undefined &&
      ranked(
        "Occupations needed to operate",
        `direct lasting jobs in ${year}`,
        titled(under(sums, "operating", (jobs) => 1e6 * inYear(jobs, year))),
      ),
  ];
}

function largest({ projects: gross, project_spending: spending }: Tables, { count }: ProjectTotals): Piece[] {
  const suppliers = spending && under(summed(spending, "phase", "sector"), "building", (path) => 1000 * overAll(path));
  const each =
    gross &&
    count > 1 &&
    under(summed(gross, "phase", "variable", "project"), "building jobs", (jobs) => 1e6 * overAll(jobs));
  return [
    suppliers && ranked("Where the money for building goes", `million ${BASE_YEAR} $`, titled(suppliers)),
    each && ranked("The largest projects", "gross job-years of building", each),
  ];
}
