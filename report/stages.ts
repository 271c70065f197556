import { sumBy } from "../numerics/sum.js";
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

/** Each stage stands just above its first reader, and near its readers, so that few links pass behind a box. */
function rowsOf(sources: ReadonlyMap<string, readonly string[]>): string[][] {
  const names = [...sources.keys()];
  const readersOf = (name: string): string[] => names.filter((other) => sources.get(other)?.includes(name));
  const rowOf = new Map<string, number>();
  const rowsAt = (some: readonly string[] = []): number[] => some.map((name) => rowOf.get(name) as number);
  for (const name of names) rowOf.set(name, Math.max(-1, ...rowsAt(sources.get(name))) + 1);
  for (const name of names.toReversed())
    if (readersOf(name).length > 0) rowOf.set(name, Math.min(...rowsAt(readersOf(name))) - 1);

  const rows: string[][] = [];
  const across = new Map<string, number>();
  const pull = (name: string): number =>
    sumBy(readersOf(name), (one) => across.get(one) as number) / readersOf(name).length || 0;
  for (let i = Math.max(-1, ...rowOf.values()); i >= 0; i--) {
    rows[i] = names.filter((name) => rowOf.get(name) === i).sort((a, b) => pull(a) - pull(b));
    for (const [j, name] of rows[i].entries()) across.set(name, (j + 0.5) / rows[i].length);
  }
  return rows;
}

export function stageGraph(stages: readonly StageReport[], sources: ReadonlyMap<string, readonly string[]>): Html {
  const above = new Map<string, Set<string>>();
  for (const { name } of stages)
    above.set(name, new Set(sources.get(name)?.flatMap((source) => [source, ...(above.get(source) ?? [])])));
  // A link that a longer chain implies is left out.
  const linked = new Map(
    stages.map(({ name }) => {
      const own = (sources.get(name) ?? []).filter((source) => above.has(source));
      return [name, own.filter((source) => !own.some((other) => above.get(other)?.has(source)))];
    }),
  );
  const rows = rowsOf(linked);
  const width = Math.max(WIDTH, ...rows.map(({ length }) => length * (BOX_WIDTH + GAP)));
  const places = new Map(
    rows.flatMap((row, i) =>
      row.map((name, j) => [name, { x: Math.round((width * (j + 0.5)) / row.length), y: 1 + i * ROW_HEIGHT }] as const),
    ),
  );
  const placeOf = (name: string) => places.get(name) as { x: number; y: number };
  const links = [...linked].flatMap(([name, own]) =>
    own.map((source) => {
      const [from, to] = [placeOf(source), placeOf(name)];
      return html`<path d="M${from.x},${from.y + BOX_HEIGHT}C${from.x},${to.y - 4} ${to.x},${from.y + BOX_HEIGHT + 4} ${to.x},${to.y}" fill="none" stroke="#777"/>`;
    }),
  );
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
