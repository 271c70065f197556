import type { Graph } from "../pipeline/graph.js";
import { tableNames } from "../pipeline/stage.js";
import type { StageReport } from "../schemas/files/run-record.js";
import { figureOf } from "./charts.js";
import { type Html, html } from "./html.js";
import { grid, section, table } from "./page.js";

const FILLS = { ran: "#f6d58f", cached: "#c5e3f6" };
const [WIDTH, BOX_WIDTH, BOX_HEIGHT, ROW_HEIGHT, GAP] = [400, 110, 22, 42, 8];

/** The stages that each stage reads from. */
export function stageSources({ steps, tables }: Graph): Map<string, string[]> {
  return new Map(
    steps.map(({ stage }) => [
      stage.name,
      [...new Set(tableNames(stage.inputs).flatMap((name) => tables.get(name)?.maker?.stage.name ?? []))],
    ]),
  );
}

export function stageGraph(stages: readonly StageReport[], sources: ReadonlyMap<string, readonly string[]>): Html {
  const above = new Map<string, Set<string>>();
  const rows: StageReport[][] = [];
  const rowOf = new Map<string, number>();
  for (const stage of stages) {
    const own = sources.get(stage.name) ?? [];
    above.set(stage.name, new Set(own.flatMap((name) => [name, ...(above.get(name) ?? [])])));
    const row = Math.max(0, ...own.map((name) => (rowOf.get(name) ?? -1) + 1));
    rowOf.set(stage.name, row);
    rows[row] = [...(rows[row] ?? []), stage];
  }
  const width = Math.max(WIDTH, ...rows.map(({ length }) => length * (BOX_WIDTH + GAP)));
  const places = new Map(
    rows.flatMap((row, i) =>
      row.map(
        ({ name }, j) => [name, { x: Math.round((width * (j + 0.5)) / row.length), y: 1 + i * ROW_HEIGHT }] as const,
      ),
    ),
  );
  const placeOf = (name: string) => places.get(name) as { x: number; y: number };
  // A link that a longer chain implies is left out.
  const links = stages.flatMap(({ name }) => {
    const own = (sources.get(name) ?? []).filter((source) => places.has(source));
    return own
      .filter((source) => !own.some((other) => above.get(other)?.has(source)))
      .map((source) => {
        const [from, to] = [placeOf(source), placeOf(name)];
        return html`<path d="M${from.x},${from.y + BOX_HEIGHT}C${from.x},${to.y - 4} ${to.x},${from.y + BOX_HEIGHT + 4} ${to.x},${to.y}" fill="none" stroke="#777"/>`;
      });
  });
  const boxes = stages.map(({ name, status }) => {
    const { x, y } = placeOf(name);
    return html`<g class="${status}"><rect x="${x - BOX_WIDTH / 2}" y="${y}" width="${BOX_WIDTH}" height="${BOX_HEIGHT}" rx="4" fill="${FILLS[status]}" stroke="#555"${status === "cached" && html` stroke-dasharray="3 2"`}/><text x="${x}" y="${y + 15}" text-anchor="middle">${name}</text></g>`;
  });
  const title = "Stages of this run";
  const drawing = html`<svg viewBox="0 0 ${width} ${Math.max(1, (rows.length - 1) * ROW_HEIGHT + BOX_HEIGHT + 2)}" class="stages" role="img" aria-label="${title}">${links}${boxes}</svg>`;
  const keys = [
    { name: "Ran", colour: FILLS.ran },
    { name: "Cached", colour: FILLS.cached },
  ];
  const reasons = table(
    "words",
    ["Stage", "Status"],
    stages.map(({ name, status, reason }) => [name, status === "ran" ? `ran: ${reason}` : status]),
  );
  return section(
    "How it was computed",
    grid([figureOf({ title, unit: "each reads from those above it" }, drawing, keys), reasons], "pair"),
  );
}
