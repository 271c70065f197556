import type { Cells } from "../../schemas/arrow/matrix.js";
import type { TableSchema } from "../../schemas/arrow/table.js";
import { YEARS } from "../../schemas/dimensions/years.js";
import type { PackTable } from "../../schemas/files/pack.js";
import { modelFit } from "../../schemas/tables/national.js";
import type { EquationFit } from "../national/estimate.js";
import type { Coefficient, Sourced } from "./entries.js";

// Far finer than any source, and coarse enough that the last bits of a machine's arithmetic seldom show.
const DIGITS = 10;
const NOISE = 1e-12;

/** For large tables of shares, which a run must read quickly and scales to their totals. */
export const FEW_DIGITS = 6;

function rounded(value: number, what: string, digits = DIGITS): number {
  if (!Number.isFinite(value)) throw new Error(`calibration gave ${value} for ${what}`);
  return Math.abs(value) < NOISE ? 0 : Number(value.toPrecision(digits));
}

export type LabelledSeries = Sourced & { readonly variable: string; readonly unit?: string };

export function encodeBaseline(schema: TableSchema, all: readonly LabelledSeries[], digits?: number): string {
  const labels = Object.keys(schema.columns).filter((name) => schema.columns[name].kind === "label");
  const rows = all.map((one) => {
    const cells: Record<string, unknown> = { ...one, unit: one.unit ?? schema.variables?.[one.variable].unit };
    const names = labels.map((label) => String(cells[label]));
    return [...names, YEARS.map((year) => rounded(one.series(year), `${names.join(", ")} in ${year}`, digits))];
  });
  return encode({ columns: [...labels, "value"], rows });
}

export function encodeCoefficients(coefficients: readonly Coefficient[]): string {
  return encode({
    columns: ["name", "unit", "provenance", "source", "value", "standard_error"],
    rows: coefficients.map(({ name, unit, provenance, source, value, standard_error: error }) => [
      name,
      unit,
      provenance,
      source,
      rounded(value, name),
      error === null ? null : Number(error.toPrecision(3)),
    ]),
  });
}

export function encodeMatrix(matrix: Cells): string {
  const cell = (row: string, column: string): number =>
    rounded(matrix.get(row, column), `${row}, ${column}`, FEW_DIGITS);
  return encode({
    columns: ["row", "column", "value"],
    across: matrix.columns,
    rows: matrix.rows.map((row) => [row, matrix.columns.map((column) => cell(row, column))]),
  });
}

export function encodeRows(
  schema: TableSchema,
  rows: readonly Readonly<Record<string, string | number | null>>[],
): string {
  const columns = Object.keys(schema.columns);
  const cell = (value: string | number | null, what: string) =>
    typeof value === "number" ? rounded(value, what) : value;
  return encode({
    columns,
    rows: rows.map((row) => columns.map((name) => cell(row[name], `${name} of ${schema.name}`))),
  });
}

export function encodeFits(fits: readonly EquationFit[]): string {
  const shown = (value: number): number => Number(value.toPrecision(3));
  return encode({
    columns: Object.keys(modelFit.columns),
    rows: fits.map((fit) => [
      fit.variable,
      fit.sample,
      fit.observations,
      ...[fit.rSquared, fit.standardError, fit.durbinWatson].map(shown),
    ]),
  });
}

/** A row a line, so that a change to the pack reads well as a diff. */
function encode({ columns, across, rows }: PackTable): string {
  const lines = rows.map((row, i) =>
    JSON.stringify(row.map((cell, j) => (typeof cell === "string" && cell === rows[i - 1]?.[j] ? null : cell))),
  );
  return `{"columns":${JSON.stringify(columns)}${across ? `,"across":${JSON.stringify(across)}` : ""},"rows":[\n${lines.join(",\n")}\n]}\n`;
}
