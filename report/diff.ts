import { percentOf } from "../schemas/arrow/outcome.js";
import { DIVISIONS } from "../schemas/dimensions/regions.js";
import { SECTORS } from "../schemas/dimensions/sectors.js";
import { keyYears } from "../schemas/dimensions/years.js";
import { barChart, COLOURS, timeChart } from "./charts.js";
import { html, type Piece } from "./html.js";
import { areaMap } from "./map.js";
import {
  CHART_YEARS,
  charted,
  focusYear,
  inYear,
  MEASURES,
  measureTable,
  PERCENT,
  seriesIn,
  type Tables,
} from "./measures.js";
import { bullets, grid, page, section } from "./page.js";
import { signed, titleOf } from "./words.js";

export interface Side {
  readonly name: string;
  readonly tables: Tables;
}

const MOST_SECTORS = 10;

function nations(sides: readonly Side[]): Piece {
  const nationals = sides.map(({ tables }) => seriesIn(tables.national, "variable"));
  const measures = MEASURES.filter(({ variable }) => nationals.every(({ has }) => has(variable)));
  const charts = measures.map(({ variable, title, unit, of }) =>
    timeChart({
      title,
      unit,
      years: CHART_YEARS,
      lines: sides.map(({ name }, i) => ({
        name,
        values: charted(of(nationals[i].get(variable))),
        colour: COLOURS[i],
        dashed: i > 0,
      })),
    }),
  );
  const tables = sides.map(({ name }, i) => measureTable(name, measures, nationals[i], keyYears()));
  return measures.length > 0 && section("The economy", grid(tables, "pair"), grid(charts));
}

function sectors(sides: readonly Side[], year: number): Piece {
  const outputs = sides.map(({ tables }) => seriesIn(tables.industry, "sector"));
  const rows = SECTORS.filter((sector) => outputs.every(({ has }) => has(sector))).map((sector) => ({
    sector,
    values: outputs.map(({ get }) => inYear(percentOf(get(sector)), year)),
  }));
  const gap = ({ values: [a, b] }: (typeof rows)[number]): number => Math.abs(b - a);
  const bars = rows
    .toSorted((a, b) => gap(b) - gap(a))
    .slice(0, MOST_SECTORS)
    .flatMap(({ sector, values }) =>
      values.map((to, i) => ({
        label: i === 0 ? titleOf(sector) : "",
        spans: [{ from: 0, to, colour: COLOURS[i] }],
        text: signed(to),
      })),
    );
  const keys = sides.map(({ name }, i) => ({ name, colour: COLOURS[i] }));
  return (
    bars.length > 0 &&
    section(
      "Industries",
      grid([barChart({ title: `Output in ${year}, where the two differ most`, unit: PERCENT }, bars, keys)], "pair"),
    )
  );
}

function maps(sides: readonly Side[], year: number): Piece {
  const regions = sides.map(({ tables }) => seriesIn(tables.regional, "region", "variable"));
  if (!regions.every(({ has }) => DIVISIONS.every((division) => has(division, "real_gdp")))) return undefined;
  const values = regions.map(
    ({ get }) => new Map(DIVISIONS.map((division) => [division, inYear(percentOf(get(division, "real_gdp")), year)])),
  );
  const scale = values.flatMap((one) => [...one.values()]);
  return section(
    "Census divisions",
    grid(
      sides.map(({ name }, i) => areaMap({ title: `${name}: real GDP in ${year}`, unit: PERCENT }, values[i], scale)),
      "pair",
    ),
  );
}

/** Two runs side by side, each against its own baseline. `notes` say what differs in their settings. */
export function diffReport(sides: readonly [Side, Side], notes: readonly string[]): string {
  const year = focusYear(...sides.map(({ tables }) => tables));
  return page(`${sides[0].name} and ${sides[1].name}`, "Each as a change from its own baseline", [
    nations(sides),
    sectors(sides, year),
    maps(sides, year),
    section("What differs in the settings", notes.length > 0 ? bullets(notes) : html`<p>Nothing.</p>`),
  ]);
}
