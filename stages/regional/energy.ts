import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { changeOf, deviationOf, type Outcome, ratioOf } from "../../schemas/arrow/outcome.js";
import { BUSINESS_MARKETS, CONSUMER_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { DIVISIONS, type Division } from "../../schemas/dimensions/regions.js";
import { ENERGY_SECTORS, isAmong, MANUFACTURING, type Sector } from "../../schemas/dimensions/sectors.js";
import { BASE, overYears, type Path, projected, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { MINED, WELL_PRODUCTS } from "../common/wellhead.js";

const [GAS, LIQUIDS] = ["natural_gas_production", "natural_gas_liquids_production"];
const MADE: Readonly<Partial<Record<Sector, readonly string[]>>> = {
  oil_gas: Object.keys(WELL_PRODUCTS),
  coal_mining: ["coal_production"],
  petroleum_refining: ["refined_products_production"],
  electric_power: ["electricity_production"],
};

/** The energy scenario as each division meets it. Money is in billion base-year dollars. */
export class DivisionEnergy {
  constructor(
    private readonly prices: Lookup<Outcome>,
    private readonly use: Lookup<Outcome>,
    private readonly production: Lookup<Outcome>,
    /** Ratios to baseline, by division and series, for the series that differ among divisions. */
    private readonly local: Lookup<Path>,
    private readonly weights: Cells,
  ) {}

  #ratio(division: Division, series: string): Path {
    if (this.local.has(division, series)) return this.local.get(division, series);
    // Gas liquids are found where the gas is.
    if (series === LIQUIDS && this.local.has(division, GAS))
      return times(this.local.get(division, GAS), this.#against(LIQUIDS, GAS));
    return ratioOf((this.prices.has(series) ? this.prices : this.production).get(series));
  }

  #against(series: string, other: string): Path {
    const [one, two] = [series, other].map((name) => deviationOf(this.production.get(name)));
    return overYears((t) => (two[t] > -1 ? (1 + one[t]) / (1 + two[t]) : 1));
  }

  /** What a division's wells and mines earn from changed prices. */
  windfall(division: Division): Path {
    return sumOf(
      Object.entries(MINED).map(([made, price]) => {
        const quads = times(this.production.get(made).baseline, this.#ratio(division, made));
        return scaled(
          times(quads, changeOf(this.prices.get(price))),
          this.weights.get(division, made) * toDollarsPerMMBtu(price),
        );
      }),
    );
  }

  /** What its households pay for their baseline fuel, beyond the baseline. */
  householdCost(division: Division): Path {
    return sumOf(
      CONSUMER_MARKETS.map(({ price, use }) => {
        const [bill, ratio] = [
          times(this.prices.get(price).baseline, this.use.get(use).baseline),
          this.#ratio(division, price),
        ];
        const part = this.weights.get(division, price) * toDollarsPerMMBtu(price);
        return overYears((t) => part * bill[t] * (ratio[t] - 1));
      }),
    );
  }

  /** What multiplies each division's share of a sector: its own production, or else its energy costs against the nation's. */
  pull(sector: Sector, costs: Cells, c: Coefficients): Path[] | undefined {
    const made = MADE[sector];
    if (made) return DIVISIONS.map((division) => this.#volume(division, made));
    const differing = BUSINESS_MARKETS.filter(({ price }) => this.local.has(DIVISIONS[0], price));
    if (differing.length === 0 || isAmong(ENERGY_SECTORS, sector)) return undefined;
    const [elasticity, speed] = [
      c.get("cost_elasticity", isAmong(MANUFACTURING, sector) ? "manufacturing" : "other"),
      c.get("relocation_speed"),
    ];
    return DIVISIONS.map((division) => {
      const cost = sumOf(
        differing.map(({ name, price }) => {
          const [national, ratio] = [this.prices.get(price), this.#ratio(division, price)];
          return overYears(
            (t) =>
              (costs.get(sector, name) * (ratio[t] * national.baseline[t] - national.value[t])) /
              national.baseline[BASE],
          );
        }),
      );
      return projected(0, (t, self) => self[t - 1] + speed * (elasticity * cost[t] - self[t - 1])).map(Math.exp);
    });
  }

  /** A division's production of some fuels, at base-year prices, as a ratio to its baseline. */
  #volume(division: Division, fuels: readonly string[]): Path {
    const values = fuels.map((made) => {
      const price = MINED[made];
      const worth = price ? this.prices.get(price).baseline[BASE] * toDollarsPerMMBtu(price) : 1;
      return scaled(this.production.get(made).baseline, worth * this.weights.get(division, made));
    });
    const [before, after] = [
      sumOf(values),
      sumOf(values.map((value, k) => times(value, this.#ratio(division, fuels[k])))),
    ];
    return overYears((t) => (before[t] > 0 ? after[t] / before[t] : 1));
  }
}
