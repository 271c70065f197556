import { percentile } from "../numerics/sensitivity.js";
import { settingsTable } from "../report/assumptions.js";
import { type Bar, barChart, COLOURS, timeChart } from "../report/charts.js";
import { type Html, html } from "../report/html.js";
import { grid, page, section, table, warningBox } from "../report/page.js";
import { decimalsFor, figure, titleOf } from "../report/words.js";
import { remembered } from "../schemas/remember.js";
import type { Findings, Swing } from "./findings.js";
import type { Output } from "./outputs.js";
import type { SweepRecord } from "./record.js";

const [MOST_CHARTS, MOST_FACTORS] = [12, 15];
const BANDS = [
  { name: "90% of points", ends: [0.05, 0.95], colour: "#c6e2f3" },
  { name: "Half of points", ends: [0.25, 0.75], colour: "#7fbde4" },
];

const seriesOf = ({ table: name, row, measure }: Output): string =>
  JSON.stringify([name, { ...row, year: 0 }, measure]);
const unitOf = ({ measure, unit }: Output): string =>
  measure === "percent"
    ? "percent from baseline"
    : measure === "change"
      ? `change from baseline, ${unit === "percent" ? "points" : unit}`
      : unit;
const factorOf = (path: string): string =>
  path
    .replace(/^(energy\.change|energy\.divisions|parameters|policy)\./, "")
    .split(".")
    .map(titleOf)
    .join(": ");

function nameOf({ row }: Output, withYear = true): string {
  const labels = Object.entries(row)
    .filter(([key]) => key !== "year")
    .map(([, label]) => titleOf(String(label)));
  return `${labels.join(", ")}${withYear && row.year ? ` in ${row.year}` : ""}`;
}

/** The spread of the points over the years. With one year, it is a single bar. */
function fan(outputs: readonly Output[], values: readonly Float64Array[]): Html {
  const sorted = values.map((output) => output.filter((value) => !Number.isNaN(value)).sort());
  const at = (share: number): number[] => sorted.map((output) => percentile(output, share));
  const bands = BANDS.map(({ name, ends: [low, high], colour }) => ({ name, colour, low: at(low), high: at(high) }));
  const titled = { title: nameOf(outputs[0], outputs.length === 1), unit: unitOf(outputs[0]) };
  if (outputs.length > 1)
    return timeChart({
      ...titled,
      years: outputs.map(({ row }) => Number(row.year)),
      bands,
      lines: [{ name: "Median", values: at(0.5), colour: "#003f66" }],
    });
  const decimals = decimalsFor([bands[0].low[0], bands[0].high[0]]);
  const bars = bands.map(({ name, low: [from], high: [to], colour }) => ({
    label: name,
    spans: [{ from, to, colour }],
    text: `${figure(from, decimals)} to ${figure(to, decimals)}`,
  }));
  return barChart(
    { ...titled, unit: `${titled.unit}; the line is the median, ${figure(at(0.5)[0], decimals)}` },
    bars,
    [],
    at(0.5)[0],
  );
}

function tornado(
  output: Output & { mean: number | null },
  factors: readonly string[],
  swings: readonly Swing[],
  isSampled: boolean,
): Html {
  const [centre, decimals] = [output.mean ?? 0, decimalsFor(swings.flatMap(({ atLow, atHigh }) => [atLow, atHigh]))];
  const bars = swings
    .map((swing, j) => ({ ...swing, label: factorOf(factors[j]), size: Math.abs(swing.atHigh - swing.atLow) }))
    .filter(({ size }) => Number.isFinite(size))
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_FACTORS)
    .map(({ label, atLow, atHigh }): Bar => {
      const spans = [atLow, atHigh].map((to, i) => ({ from: centre, to, colour: COLOURS[1 - i] }));
      return {
        label,
        spans: spans.sort((a, b) => Math.abs(b.to - centre) - Math.abs(a.to - centre)),
        text: `${figure(atLow, decimals)} to ${figure(atHigh, decimals)}`,
      };
    });
  const [low, high] = isSampled
    ? ["Factor in its lowest fifth", "In its highest fifth"]
    : ["Factor at its lowest or first level", "At its highest or last"];
  return barChart(
    { title: nameOf(output), unit: `${unitOf(output)}; the line is the mean` },
    bars,
    [
      { name: low, colour: COLOURS[1] },
      { name: high, colour: COLOURS[0] },
    ],
    centre,
  );
}

function sobol(output: Output, rows: Findings["rows"]): Html {
  const bars = rows
    .filter((row) => row.output === output.name && row.total !== null)
    .sort((a, b) => Number(b.total) - Number(a.total))
    .slice(0, MOST_FACTORS)
    .flatMap((row) =>
      ["first_order", "total"].map(
        (index, i): Bar => ({
          label: i === 0 ? factorOf(String(row.factor)) : "",
          spans: [
            { from: 0, to: Number(row[index]), colour: COLOURS[i === 0 ? 4 : 0] },
            { from: Number(row[`${index}_low`]), to: Number(row[`${index}_high`]), colour: "#111", thin: true },
          ],
          text: figure(Number(row[index]), 2),
        }),
      ),
    );
  return barChart({ title: nameOf(output), unit: "share of variance; the black line is a 95% interval" }, bars, [
    { name: "Alone (first order)", colour: COLOURS[4] },
    { name: "With interactions (total)", colour: COLOURS[0] },
  ]);
}

export function sweepReport(record: SweepRecord, values: readonly Float64Array[], { rows, swings }: Findings): string {
  const { outputs, design, points, scenario } = record;
  const factors = Object.keys(record.factors);
  const groups = new Map<string, number[]>();
  for (const [i, output] of outputs.entries()) remembered(groups, seriesOf(output), () => []).push(i);
  const series = [...groups.values()]
    .slice(0, MOST_CHARTS)
    .map((group) => group.sort((a, b) => Number(outputs[a].row.year) - Number(outputs[b].row.year)));
  // Of a series with many years, its first and its last.
  const picked = series.flatMap((group) => [...new Set([group[0], group[group.length - 1]])]).slice(0, MOST_CHARTS);
  const isSampled = design !== "grid" && design !== "one-at-a-time";
  const summary = outputs.map((output) => {
    const cells = [output.p5, output.median, output.mean, output.p95].map((value) => value ?? Number.NaN);
    return [`${nameOf(output)} (${unitOf(output)})`, ...cells.map((value) => figure(value, decimalsFor(cells)))];
  });
  const subtitle = `${design} design, ${figure(points.total, 0)} points, ${points.failed} failed, seed ${record.seed} · OpenMAM ${record.package.version}, ${scenario.engine} engine, pack ${record.pack.name} ${record.pack.version}`;
  return page(`Sweep: ${scenario.name ?? "sensitivity of a scenario"}`, subtitle, [
    warningBox(record.warnings),
    section(
      "The range of results",
      grid(
        series.map((group) =>
          fan(
            group.map((i) => outputs[i]),
            group.map((i) => values[i]),
          ),
        ),
        "pair",
      ),
      groups.size > MOST_CHARTS && html`<p class="quiet">The charts show the first ${MOST_CHARTS} outputs.</p>`,
      table("figures", ["Output", "5%", "Median", "Mean", "95%"], summary),
    ),
    section(
      "How far each factor moves them",
      grid(
        picked.map((i) => tornado(outputs[i], factors, swings(i), isSampled)),
        "pair",
      ),
    ),
    design === "sobol" &&
      section(
        "Sobol indices",
        grid(
          picked.map((i) => sobol(outputs[i], rows)),
          "pair",
        ),
      ),
    section(
      "Assumptions",
      table(
        "words",
        ["Factor", "Distribution"],
        Object.entries(record.factors).map(([path, distribution]) => [
          path,
          Object.entries(distribution)
            .map(([form, levels]) => `${form} ${JSON.stringify(levels).slice(0, 200)}`)
            .join(),
        ]),
      ),
      settingsTable(scenario),
    ),
  ]);
}
