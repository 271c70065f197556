import { STATES } from "../../schemas/dimensions/states.js";
import { type Path, YEARS } from "../../schemas/dimensions/years.js";
import type { Demography } from "./baseline/demography.js";
import { consumption, givenSpending, incomes, otherSpending } from "./blocks/demand.js";
import { factorDemand, laborPools } from "./blocks/factors.js";
import { markets } from "./blocks/markets.js";
import { laborMarket, migration } from "./blocks/people.js";
import { accessToGoods, consumerPrices, pay, producerPrices } from "./blocks/prices.js";
import type { Shocks } from "./shocks.js";
import type { Structure } from "./structure.js";
import { AREAS, inYear } from "./vectors.js";
import type { Weights } from "./weights.js";
import { type Reach, type Settings, type Step, unmovedYear, WATCHED_NAMES, type Year } from "./year.js";

export interface StateModel {
  readonly base: Structure;
  readonly c: Settings;
  readonly laws: Demography;
  /** The baseline of a variable of `state_people`, by state. */
  usual(variable: string): readonly Path[];
  readonly tolerance: number;
  readonly mostRounds: number;
}

export const UNMOVED: Year = unmovedYear();

/** One path of the model through time. It keeps only its last two years, so read each before asking for the next. */
export class Simulation {
  #last = unmovedYear();
  #earlier = unmovedYear();
  readonly #trend = new Float64Array(UNMOVED.guessed.length);
  #solved = 0;

  constructor(
    private readonly model: StateModel,
    private readonly reach: Reach = "induced",
  ) {}

  /** Solves year `t`, which must follow the one before. */
  advance(t: number, weights: Weights, shocks: Shocks): Step {
    const { model, reach } = this;
    const [last, now] = [this.#last, this.#earlier];
    this.#guess(now, last);
    const step: Step = { base: model.base, c: model.c, weights, shocks, reach, last, now };
    if (reach === "induced") {
      const [workers, reserve, retirees] = ["labor_force", "labor_reserve", "retirees"].map((name) =>
        inYear(model.usual(name), t),
      );
      migration(step, model.laws, { workers, reserve, retirees }, t);
      laborPools(step);
      accessToGoods(step);
    } else givenSpending(step);
    settle(model, step, t);
    [this.#earlier, this.#last] = [last, now];
    this.#solved++;
    return step;
  }

  /** Goes on by last year's step, to save rounds. `now` still holds the year before last. */
  #guess(now: Year, last: Year): void {
    const [trend, guess, latest] = [this.#trend, now.guessed, last.guessed];
    if (this.#solved > 1) for (let cell = 0; cell < trend.length; cell++) trend[cell] = latest[cell] - guess[cell];
    now.cells.set(last.cells);
    for (let cell = 0; cell < trend.length; cell++) guess[cell] += trend[cell];
  }
}

function round(step: Step): void {
  pay(step);
  producerPrices(step);
  markets(step);
  const wantedCapital = factorDemand(step);
  if (step.reach !== "induced") return;
  consumerPrices(step);
  incomes(step);
  laborMarket(step);
  consumption(step);
  otherSpending(step, wantedCapital);
}

const ROUNDING = 1e-13;
const before = UNMOVED.watched.slice();

/** Repeats a round of all blocks until its largest move is small beside the largest effect. */
function settle({ tolerance, mostRounds }: StateModel, step: Step, t: number): void {
  const { watched } = step.now;
  for (let count = 1; ; count++) {
    before.set(watched);
    round(step);
    // Direct effects call for nothing further.
    if (step.reach === "direct") return;
    const [size, cell] = largestMove(watched, before);
    // What the first round adds to output calls for inputs only in the second.
    if (
      count > 1 &&
      size < Number.POSITIVE_INFINITY &&
      size <= Math.max(ROUNDING, tolerance * largestMove(watched, UNMOVED.watched)[0])
    )
      return;
    if (count < mostRounds && size < Number.POSITIVE_INFINITY) continue;
    const finding =
      size < Number.POSITIVE_INFINITY
        ? `still moves by ${size.toPrecision(2)} after ${count} rounds`
        : "is not a number";
    throw new Error(
      `the states do not converge in ${YEARS[t]}: in ${STATES[cell % AREAS].name}, ${WATCHED_NAMES[Math.floor(cell / AREAS)]} ${finding}. Make the changes smaller, or raise parameters.states.max_rounds.`,
    );
  }
}

function largestMove(values: Float64Array, earlier: Float64Array): [size: number, cell: number] {
  let largest = 0;
  let where = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const move = Math.abs(values[cell] - earlier[cell]);
    if (move <= largest) continue;
    if (Number.isNaN(move)) return [Number.POSITIVE_INFINITY, cell];
    largest = move;
    where = cell;
  }
  return [largest, where];
}
