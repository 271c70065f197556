import * as z from "zod";
import { InputError, unknownName } from "../errors.js";
import { insteadOf } from "../files/parse.js";
import { type Lookup, lookupOf } from "../lookup.js";
import { remembered } from "../remember.js";
import { labelColumn, numberColumn } from "./columns.js";
import { BY_ROW, column, defineTable, type TableOf, type TableSchema } from "./table.js";

const COLUMNS = {
  name: column.label(),
  unit: column.label(),
  provenance: column.label(),
  source: column.label(),
  value: column.number(BY_ROW),
  standard_error: column.number(BY_ROW, { optional: true }),
};

export type CoefficientSchema = TableSchema<typeof COLUMNS>;

/** The pack table that holds a stage's coefficients, under dotted names such as `persistence.coal_mining`. */
export function coefficientTable(stage: string): CoefficientSchema {
  const description = `Coefficients of the ${stage} stage`;
  return defineTable({ name: `${stage}_coefficients`, description, columns: COLUMNS, keys: ["name"] });
}

/** Overrides by dotted name, written flat or nested. They come out flat. */
export const coefficientOverrides = z
  .record(z.string(), z.unknown())
  .transform((nested, context) => {
    const flat: Record<string, number> = {};
    const visit = (value: unknown, path: string[]): void => {
      if (typeof value === "number" && Number.isFinite(value)) flat[path.join(".")] = value;
      else if (typeof value === "object" && value !== null && !Array.isArray(value)) {
        for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key]);
      } else context.addIssue({ code: "custom", path, message: `give a number${insteadOf(value)}.` });
    };
    visit(nested, []);
    // Sorted, since the order of parameters is part of a key.
    return Object.fromEntries(Object.entries(flat).sort(([a], [b]) => (a < b ? -1 : 1)));
  })
  .default({})
  .describe("Values that replace the pack's coefficients, by name");

export type Coefficients = Lookup<number>;

const KNOWN_VALUES = new WeakMap<object, ReadonlyMap<string, number>>();
const UNCHANGED = new WeakMap<object, Coefficients>();

/** The table that a stage's parameter `coefficients` overrides. */
export function coefficientInput(inputs: Readonly<Record<string, TableSchema>>): CoefficientSchema | undefined {
  return inputs.coefficients?.columns === COLUMNS ? (inputs.coefficients as CoefficientSchema) : undefined;
}

export function coefficientsOf(
  table: TableOf<CoefficientSchema>,
  overrides: Readonly<Record<string, number>>,
): Coefficients {
  const values = remembered(KNOWN_VALUES, table, () => valuesOf(table));
  // The same object each time, so that a stage can keep what it works out from it.
  if (Object.keys(overrides).length === 0) return remembered(UNCHANGED, table, () => lookupOf("coefficient", values));
  const unknown = Object.keys(overrides).find((name) => !values.has(name));
  if (unknown !== undefined)
    throw new InputError(unknownName("coefficient", unknown, [...values.keys()]), { path: ["coefficients", unknown] });
  return lookupOf("coefficient", values, new Map(Object.entries(overrides)));
}

function valuesOf(table: TableOf<CoefficientSchema>): Map<string, number> {
  const { codes, labels } = labelColumn(table, "name");
  return new Map(Array.from(numberColumn(table, "value"), (value, row) => [labels[codes[row]], value]));
}
