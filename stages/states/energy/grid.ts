import { rowTimes, timesColumn } from "../../../numerics/gravity.js";
import type { Path } from "../../../schemas/dimensions/years.js";
import { type ByState, filled, inYear, total, yearly } from "../vectors.js";

/** Each state's plants and their customers. Power is in quads. */
export class PowerGrid {
  readonly #supply: readonly Path[];

  constructor(
    private readonly flows: Float64Array,
    private readonly sales: readonly Path[],
  ) {
    this.#supply = yearly(1, (t) => this.#fromPlants(inYear(sales, t)));
  }

  #fromPlants(sales: ByState): ByState {
    const supplied = filled(0);
    rowTimes(sales, this.flows, supplied);
    return supplied;
  }

  /** What plants' extra `bills` add to each state's price, in dollars a million Btu. */
  costToCustomers(bills: readonly Path[]): Path[] {
    const cost = filled(0);
    return yearly(0, (t) => {
      timesColumn(
        this.flows,
        inYear(bills, t).map((bill, k) => bill / this.#supply[k][t]),
        cost,
      );
      return cost;
    });
  }

  /**
   * Ratios. `called` follows the customers' `sales`, and the power that has `leaked` from dearer plants, which all others
   * replace by their size. `generation` is that less a state's own leak.
   */
  dispatch(sales: readonly Path[], leaked: readonly Path[]): Record<"called" | "generation", Path[]> {
    const supply = this.#supply;
    const called = yearly(1, (t) => {
      const more = this.#fromPlants(inYear(sales, t).map((quads, k) => quads - this.sales[k][t]));
      const [leaks, all] = [inYear(leaked, t), total(inYear(supply, t))];
      const shared = leaks.map((leak, k) => leak / (all - supply[k][t]));
      const allShared = total(shared);
      return more.map((quads, k) => 1 + quads / supply[k][t] + allShared - shared[k]);
    });
    const generation = yearly(1, (t) =>
      inYear(called, t).map((ratio, k) => Math.max(0, ratio - leaked[k][t] / supply[k][t])),
    );
    return { called, generation };
  }
}
