import { ENERGY_SERIES } from "../../../schemas/dimensions/energy-series.js";
import { USE_GROUPS } from "../../../schemas/dimensions/fuels.js";
import type { Recipe } from "../../../schemas/dimensions/recipe.js";
import { InputError } from "../../../schemas/errors.js";
import { remembered } from "../../../schemas/remember.js";
import { keyword } from "../../../schemas/words.js";
import type { DecimalMark } from "../sheets/figures.js";
import { numberIn } from "./cells.js";
import { RECIPES } from "./foreign.js";
import { type Cell, leftOut, nameOf, noted, type Reading } from "./reading.js";
import { unitOf } from "./units.js";

/** One case's series, and what became of each of its rows. */
export interface Composed {
  /** By `nameOf`. */
  readonly readings: Map<string, Reading>;
  readonly usedFor: ReadonlyMap<Reading, readonly string[]>;
  readonly reasons: ReadonlyMap<Reading, string>;
}

export interface Composing {
  readonly hasReference: boolean;
  readonly decimal?: DecimalMark;
}

export const ONLY_A_PART = "only a part";

/** Files may share a row out by year, as pages of EIA's API do. */
function joined([first, ...rest]: readonly Reading[]): Reading {
  const cells = new Map(first.cells);
  for (const next of rest) {
    if (next.unit !== first.unit || [...next.cells.keys()].some((year) => cells.has(year))) throw repeated(first, next);
    for (const [year, cell] of next.cells) cells.set(year, cell);
  }
  return { ...first, cells };
}

function repeated(first: Reading, next: Reading): InputError {
  const mend = first.sheet.name && next.sheet.name ? "Keep one, or choose with energy.sheet." : "Keep one.";
  return new InputError(
    `${nameOf(next)} is also given at ${first.place.file}:${first.place.line}. ${mend}`,
    next.place,
  );
}

/** A price may stand in a table more than once. Real dollars are better than nominal, and Btu than tons. */
const drawback = ({ unit = "" }: Reading): number => 2 * Number(/^nom/i.test(unit)) + Number(/ton$/i.test(unit));

function best(rows: readonly Reading[] = []): Reading[] {
  const least = rows.reduce((low, row) => Math.min(low, drawback(row)), Number.POSITIVE_INFINITY);
  return rows.filter((row) => drawback(row) === least);
}

/** In the first one's unit, over the years that all have. */
function sumOf(parts: readonly Reading[], decimal: DecimalMark | undefined): Reading {
  const [first] = parts;
  if (parts.length === 1) return first;
  const sizes = parts.map((part) =>
    keyword(part.unit) === keyword(first.unit) ? 1 : unitOf(part).factor / unitOf(first).factor,
  );
  const cells = new Map<number, Cell>();
  for (const [year, { line }] of first.cells) {
    const each = parts.map((part) => part.cells.get(year));
    if (each.some((cell) => !cell || cell.value === "")) continue;
    const terms = parts.map((part, i) => sizes[i] * numberIn(part, year, each[i] as Cell, decimal).number);
    cells.set(year, { value: terms.reduce((a, b) => a + b), line });
  }
  return { ...first, cells };
}

function partsOfTotal(series: string): string[] {
  if (series === "electricity_production")
    return Object.keys(ENERGY_SERIES).filter((name) => name.endsWith("_generation") && name !== "other_generation");
  return series.endsWith("_use") ? (USE_GROUPS[series.slice(0, -"_use".length)] ?? []).map(({ use }) => use) : [];
}

/** Makes each series from the first of its recipes that the rows meet. */
export function compose(all: readonly Reading[], { hasReference, decimal }: Composing): Composed {
  const byRow = new Map<string, Reading[]>();
  for (const one of all) remembered(byRow, nameOf({ ...one, series: one.row ?? one.series }), () => []).push(one);
  const readings = new Map<string, Reading>();
  const sources = new Map<string, Reading[]>();
  const reasons = new Map<Reading, string>();

  for (const division of new Set(all.map((one) => one.division))) {
    const rowsFor = (row: string): Reading[] => best(byRow.get(nameOf({ series: row, division })));
    for (const recipe of RECIPES) {
      const { series, rows, plus = [], pool, note } = recipe;
      const name = nameOf({ series, division });
      const found = [...rows, ...plus].map(rowsFor).filter(({ length }) => length > 0);
      const problem = readings.has(name) ? "" : problemOf(recipe, (row) => rowsFor(row).length > 0, hasReference);
      if (problem) for (const one of found.flat()) reasons.set(one, problem);
      if (problem !== undefined) continue;
      const sum = { ...sumOf(found.map(joined), decimal), series, pool };
      readings.set(name, note ? noted(sum, note) : sum);
      sources.set(name, found.flat());
    }
  }
  // Another model's totals also cover markets that ours lacks, and would be at odds with their own parts.
  for (const name of [...readings.keys()]) {
    const parts = partsOfTotal(name);
    if (parts.length === 0 || !parts.every((part) => readings.has(part))) continue;
    for (const one of sources.get(name) ?? []) reasons.set(one, leftOut("its parts are given"));
    readings.delete(name);
    sources.delete(name);
  }
  for (const [name, rows] of byRow) {
    if (rows[0].row) continue;
    if (readings.has(name)) throw repeated(readings.get(name) as Reading, rows[0]);
    readings.set(name, joined(rows));
    sources.set(name, rows);
  }

  const usedFor = new Map<Reading, string[]>();
  for (const [name, rows] of sources) for (const one of rows) remembered(usedFor, one, () => []).push(name);
  for (const one of all) {
    const isSpare = !reasons.has(one) || readings.has(nameOf(one));
    if (usedFor.has(one)) reasons.delete(one);
    else if (isSpare) reasons.set(one, leftOut(`other rows give ${readings.has(nameOf(one)) ? one.series : "it"}`));
  }
  return { readings, usedFor, reasons };
}

function problemOf(recipe: Recipe, has: (row: string) => boolean, hasReference: boolean): string | undefined {
  const missing = recipe.rows.filter((row) => !has(row)).map((row) => row.split(/[.|]/).at(-1)?.replaceAll("_", " "));
  if (missing.length > 0) return `${ONLY_A_PART} of ${recipe.series}, which also needs ${missing.join(" and ")}`;
  return recipe.needsReference && !hasReference
    ? leftOut(`it is not in the measure of ${recipe.series}, so it serves only against energy.reference`)
    : undefined;
}
