import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { STATE_CODES, STATES, type State } from "../../schemas/dimensions/states.js";

/** One figure for each state. */
export type Measure = (state: State) => number;

/** Columns of a matrix by state that have one source. */
export interface Block {
  readonly source: string;
  readonly columns: Readonly<Record<string, Measure>>;
}

export function ofNation(level: Measure): Measure {
  const levels = new Map(STATES.map((state) => [state, level(state)]));
  const total = sumBy(levels.values(), Number);
  return (state) => (levels.get(state) as number) / total;
}

export function matrixFrom(columns: Readonly<Record<string, Measure>>): Cells {
  return {
    rows: STATE_CODES,
    columns: Object.keys(columns),
    get: (code, column) => columns[column](STATES[STATE_CODES.indexOf(code)]),
  };
}
