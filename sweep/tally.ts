import type { Finished } from "./stream.js";

export interface Counts {
  readonly total: number;
  readonly computed: number;
  readonly cached: number;
  readonly failed: number;
}

/** A sweep's results by the points' places in the design, so that the order in which they arrive leaves no trace. */
export class Tally {
  /** For each output, its value at every point: NaN where the point failed. */
  readonly values: readonly Float64Array[];
  readonly errors = new Map<number, string>();
  #computed = 0;
  #cached = 0;
  #warned = 0;
  #firstWarning = { index: Number.POSITIVE_INFINITY, text: "" };

  constructor(
    private readonly total: number,
    outputs: number,
  ) {
    this.values = Array.from({ length: outputs }, () => new Float64Array(total).fill(Number.NaN));
  }

  add({ index, result, cached }: Finished): void {
    if ("error" in result) {
      this.errors.set(index, result.error);
      return;
    }
    if (cached) this.#cached++;
    else this.#computed++;
    for (let i = 0; i < this.values.length; i++) this.values[i][index] = result.values[i];
    if (result.warning === undefined) return;
    this.#warned++;
    if (index < this.#firstWarning.index) this.#firstWarning = { index, text: result.warning };
  }

  get counts(): Counts {
    return { total: this.total, computed: this.#computed, cached: this.#cached, failed: this.errors.size };
  }

  /** One line for all the failed points, and one for all that warned. */
  get warnings(): string[] {
    const first = [...this.errors.keys()].reduce((least, index) => Math.min(least, index), this.total);
    return [
      ...(this.errors.size > 0
        ? [
            `${this.errors.size} of ${this.total} points failed. The first, in row ${first + 1}: ${this.errors.get(first)}`,
          ]
        : []),
      ...(this.#warned > 0
        ? [
            `${this.#warned} of ${this.total} points warned. The first, in row ${this.#firstWarning.index + 1}: ${this.#firstWarning.text}`,
          ]
        : []),
    ];
  }
}
