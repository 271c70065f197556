import type { PrimaryFuel } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import { supplyCost, toward } from "./curves.js";
import type { Series } from "./ledger.js";
import { NOTHING, positive, type Setting } from "./setting.js";

/** Of the baseline. Below it no shift can be told from output. */
const LEAST_OUTPUT = 0.01;

/**
 * One fuel's supply: output = shift x (1 + response to price + what comes up with other fuels), against the baseline.
 * Of price, output and shift, any two give the third. Otherwise the market clears.
 */
export class SupplyCurve {
  readonly price: Series;
  readonly output: Series;
  readonly #givenShift?: Path;
  readonly #elasticity: number;
  readonly #speed: number;
  readonly #response = NOTHING.slice();
  /** Output at this price, had the curve not shifted. */
  readonly #unshifted = overYears(() => 1);

  constructor(
    { ledger, c, supply }: Setting,
    readonly fuel: PrimaryFuel,
  ) {
    this.price = ledger.series(`${fuel}_price`);
    this.output = ledger.series(`${fuel}_production`);
    this.#givenShift = supply.has(fuel) ? supply.get(fuel).map((percent) => 1 + percent / 100) : undefined;
    this.#elasticity = positive(c, `supply_elasticity.${fuel}`);
    this.#speed = positive(c, `supply_speed.${fuel}`, 1);
    if (this.#givenShift && this.price.isGiven && this.output.isGiven)
      throw new InputError(
        `${fuel}_price and ${fuel}_production are given too, and they already say how far the curve shifts. Remove one of the three.`,
        { path: ["energy", "supply", fuel], fromTop: true },
      );
  }

  /**
   * Sets output at this year's price. `demanded` is the change in quads that use and trade ask for. A price that is
   * given alone must clear that market, so it is read as a shift. Oil has none: its price is the world's.
   */
  produce(t: number, byProduct: number, demanded?: number): void {
    this.#response[t] = toward(this.#response[t - 1], this.#elasticity * Math.log(this.price.ratio(t)), this.#speed);
    this.#unshifted[t] = 1 + this.#response[t] + byProduct;
    if (demanded !== undefined && this.price.isGiven && !this.#givenShift)
      this.output.set(t, Math.max(0, this.output.baseline[t] + demanded));
    else this.output.setRatio(t, Math.max(0, this.#offered(t)));
  }

  /** What is 0 at the right price, and rises with the price. `glut` is the market's own such measure. */
  gap(t: number, glut: number): number {
    return this.#givenShift && this.output.isGiven ? this.#offered(t) - this.output.ratio(t) : glut;
  }

  #offered(t: number): number {
    return (this.#givenShift?.[t] ?? 1) * this.#unshifted[t];
  }

  /** Given, or implied by price and output. */
  shift(t: number): number {
    const unshifted = this.#unshifted[t];
    const isOnCurve = this.output.value[t] === 0 && unshifted <= 0;
    return isOnCurve ? (this.#givenShift?.[t] ?? 1) : this.output.ratio(t) / Math.max(LEAST_OUTPUT, unshifted);
  }

  /** The part of the baseline's revenue that is not cost. */
  get surplusShare(): number {
    return 1 - supplyCost(1, this.#elasticity);
  }

  /** The change in output at the baseline's price, less the change in its cost, as a share of the baseline's revenue. */
  surplus(t: number): number {
    const output = Math.max(0, 1 + this.#response[t]);
    return this.shift(t) * (output - supplyCost(output, this.#elasticity)) - this.surplusShare;
  }

  /** Spending on new wells or mines, against the baseline: the cost of the output that this year's price calls for. */
  effort(t: number): number {
    const wanted = Math.max(0, 1 + this.#elasticity * Math.log(this.price.ratio(t)));
    return (this.shift(t) * supplyCost(wanted, this.#elasticity)) / supplyCost(1, this.#elasticity);
  }
}
