import type { GivenCoefficients } from "../../numerics/equations/expressions.js";
import { InputError, type Place } from "../../schemas/errors.js";
import { LIMITS } from "./limits.js";
import { csvSheet } from "./sheets/csv.js";
import { plainNumber } from "./sheets/figures.js";
import { readText } from "./text.js";

/** A CSV file, or the same as an object: `{ beta: [0.5, 0.2], "gamma(3)": 1 }`. */
export type CoefficientSource = string | Readonly<Record<string, number | readonly number[]>>;

interface Row {
  readonly name: string;
  readonly values: readonly (number | undefined)[];
  readonly place: Place;
}

/** A row is a vector's name and its values in order, or one element and its value. A heading is skipped. */
export function readCoefficients(source: CoefficientSource = {}): GivenCoefficients {
  const vectors = new Map<string, Map<string, number>>();
  for (const { name, values, place } of rowsOf(source)) {
    const [, vector, element] = /^([a-z_]\w*)(?:\(\s*(\w+)\s*\))?$/.exec(name.toLowerCase()) ?? [];
    const isSound = values.length > 0 && values.every(Number.isFinite) && (!element || values.length === 1);
    if (!vector || !isSound)
      throw new InputError(`cannot read "${name}". Write a row as beta(3),0.5 or as beta,0.1,0.2,0.5.`, place);
    const elements = vectors.get(vector) ?? new Map<string, number>();
    vectors.set(vector, elements);
    for (const [i, value] of values.entries()) {
      const label = element ?? String(i + 1);
      if (elements.has(label)) throw new InputError(`${vector}(${label}) is given twice. Keep one.`, place);
      elements.set(label, value as number);
    }
  }
  return vectors;
}

function rowsOf(source: CoefficientSource): Row[] {
  if (typeof source !== "string")
    return Object.entries(source).map(([name, values]) => ({
      name,
      values: [values].flat(),
      place: { file: "coefficients" },
    }));
  return csvSheet(source, readText(source, LIMITS.fileBytes))
    .rows.map(({ cells, line }) => ({
      name: cells[0],
      values: cells.slice(1, cells.findLastIndex(Boolean) + 1).map(plainNumber),
      place: { file: source, line },
    }))
    .filter(({ name, values }, i) => i > 0 || name.includes("(") || values.some((value) => value !== undefined));
}
