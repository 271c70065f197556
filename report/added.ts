import type { Table } from "apache-arrow";
import { labelColumn, runStarts } from "../schemas/arrow/columns.js";
import { GAIN, NEUTRAL, timeChart } from "./charts.js";
import { html, type Piece } from "./html.js";
import { CHART_YEARS, charted, seriesIn, type Tables } from "./measures.js";
import { grid, section } from "./page.js";
import { titleOf } from "./words.js";

const MOST = 6;
const RESULT_COLUMNS = ["variable", "year", "unit", "baseline", "value"];

function chartsOf(name: string, table: Table | undefined): Piece {
  const names = table?.schema.fields.map((field) => field.name) ?? [];
  if (!table || !RESULT_COLUMNS.every((column) => names.includes(column)))
    return html`<p class="quiet">The table ${name} is not in the shape of a result, so it has no chart.</p>`;
  const by = names.slice(0, names.indexOf("variable") + 1);
  const [unit, ...keys] = ["unit", ...by].map((column) => labelColumn(table, column));
  const starts = Array.from(runStarts(keys, table.numRows)).slice(0, -1);
  const { get } = seriesIn(table, ...by);
  const charts = starts.slice(0, MOST).map((row) => {
    const labels = keys.map(({ codes, labels }) => labels[codes[row]]);
    const { baseline, value } = get(...labels);
    return timeChart({
      title: `${titleOf(name)}: ${labels.map(titleOf).join(", ")}`,
      unit: unit.labels[unit.codes[row]],
      years: CHART_YEARS,
      lines: [
        { name: "Baseline", values: charted(baseline), colour: NEUTRAL, dashed: true },
        { name: "Scenario", values: charted(value), colour: GAIN },
      ],
    });
  });
  return [
    grid(charts),
    starts.length > MOST &&
      html`<p class="quiet">These are the first of ${starts.length} series in the table ${name}.</p>`,
  ];
}

/** The tables that plug-ins add. */
export function addedTables(tables: Tables, names: readonly string[]): Piece {
  return (
    names.length > 0 &&
    section(
      "From plug-ins",
      names.map((name) => chartsOf(name, tables[name])),
    )
  );
}
