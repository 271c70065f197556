import { run } from "../../index.js";
import { yearsFrom } from "../../schemas/dimensions/years.js";

export const PROJECTION = yearsFrom(2025, 2050);

export function rows(table) {
  const columns = table.schema.fields.map(({ name }) => [name, [...table.getChild(name)]]);
  return Array.from({ length: table.numRows }, (_, row) =>
    Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])),
  );
}

/** Finds a row by its labels in column order, then its year: `at("pacific", "real_gdp", 2030)`. */
export function finder(table) {
  const keys =
    "project region phase sector industry building_type category product occupation sex age quintile effect variable year"
      .split(" ")
      .filter((key) => table.getChild(key));
  const byKey = new Map(rows(table).map((row) => [keys.map((key) => row[key]).join(), row]));
  return (...key) => {
    if (!byKey.has(key.join())) throw new Error(`no row ${key}`);
    return byKey.get(key.join());
  };
}

/** Runs a scenario with no cache, and gives a finder for each table. */
export async function solve(scenario, tables) {
  const result = await run(scenario, { cache: false, tables });
  return {
    ...Object.fromEntries(tables.map((name) => [name, finder(result.tables[name])])),
    warnings: result.record.warnings,
  };
}

export function changing(change, rest = {}) {
  return { energy: { change }, ...rest };
}

export function stagesThatRan({ stages }) {
  return stages.filter(({ status }) => status === "ran").map(({ name }) => name);
}

export function sum(items, value) {
  return items.reduce((total, item) => total + value(item), 0);
}
