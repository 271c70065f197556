import { SECTORS } from "../../schemas/dimensions/sectors.js";
import { STATES } from "../../schemas/dimensions/states.js";
import { BASE, type Path, YEARS } from "../../schemas/dimensions/years.js";
import { AREAS, type Demography } from "./baseline/demography.js";
import { finalDemand, incomes } from "./demand.js";
import { factorDemand, occupationalPools } from "./factors.js";
import { markets } from "./markets.js";
import { laborMarket, migration } from "./people.js";
import { accessToInputs, pay, prices } from "./prices.js";
import type { Shocks } from "./shocks.js";
import type { ByState, Structure } from "./structure.js";
import { baselineYear, copyOf, type Settings, type Step, type Year } from "./year.js";

export interface StateModel {
  readonly base: Structure;
  readonly c: Settings;
  readonly laws: Demography;
  /** The baseline of a variable of `state_people`, by state. */
  usual(variable: string): readonly Path[];
  readonly tolerance: number;
  readonly mostRounds: number;
}

export interface Experiment {
  /** Undefined while nothing has moved. */
  shocksIn(t: number): Shocks | undefined;
  /** The years without state-level policy. They stand until a year has shocks. */
  readonly without?: readonly Year[];
  readonly addsToNation?: boolean;
  /** Leaves out the effects that come after these. */
  readonly through?: "direct" | "indirect";
}

/** A year for each position of a path. Those of history are the baseline. */
export function solveStates(model: StateModel, { shocksIn, without, addsToNation, through }: Experiment): Year[] {
  const { base, c, laws } = model;
  const years: Year[] = Array(BASE + 1).fill(baselineYear(base));
  for (let t = BASE + 1; t < YEARS.length; t++) {
    const [shocks, last] = [shocksIn(t), years[t - 1]];
    if (!shocks) {
      years.push(without?.[t] ?? last);
      continue;
    }
    const [people, workers, retirees] = ["population", "labor_force", "retirees"].map((name) =>
      Float64Array.from(model.usual(name), (path) => path[t]),
    );
    const held = through && without?.[t];
    const step: Step = {
      base,
      c,
      shocks,
      last,
      now: copyOf(held ?? last),
      people,
      without: held ?? (addsToNation ? without?.[t] : undefined),
    };
    if (!held) {
      if (years[t - 2] !== (without?.[t - 2] ?? years[0])) extrapolate(step.now, years[t - 2]);
      migration(step, laws, { workers, retirees }, t);
      occupationalPools(step);
      accessToInputs(step);
    }
    settle(
      model,
      step.now,
      without?.[t] ?? years[0],
      t,
      held ? firstEffects(step, held, through === "direct") : () => allEffects(step),
    );
    years.push(step.now);
  }
  return years;
}

function allEffects(step: Step): void {
  const { now } = step;
  pay(step);
  prices(step);
  markets(step, now.levels, now.product);
  const wantedCapital = factorDemand(step);
  laborMarket(step);
  incomes(step);
  finalDemand(step, wantedCapital);
}

/** The same with people, incomes and their spending as they are in `held`, and for direct effects industries' orders too. */
function firstEffects(step: Step, held: Year, isDirect: boolean): () => void {
  const { now, shocks } = step;
  const [, business, , government] = now.levels.slice(SECTORS.length);
  for (let k = 0; k < AREAS; k++) {
    business[k] += shocks.investment[k];
    government[k] += shocks.government[k];
  }
  const buyers = isDirect ? [...held.levels.slice(0, SECTORS.length), ...now.levels.slice(SECTORS.length)] : now.levels;
  return () => {
    pay(step);
    now.product.set(held.product);
    if (isDirect) for (const [i, price] of held.price.entries()) now.price[i].set(price);
    prices(step);
    markets(step, buyers, held.product);
    factorDemand(step);
  };
}

const ROUNDING = 1e-13;
const watchedIn = ({ realIncome, tightness, output, cost }: Year): ByState[] => [
  realIncome,
  tightness,
  ...output,
  ...cost,
];

/** Goes on by last year's step, to save rounds. */
function extrapolate(now: Year, earlier: Year): void {
  const [guesses, before] = [now, earlier].map(({ levels, price, tightness }) => [...levels, ...price, tightness]);
  for (const [i, guess] of guesses.entries()) for (let k = 0; k < AREAS; k++) guess[k] += guess[k] - before[i][k];
}

/** Repeats a round of all blocks until its largest move is small beside the largest departure from `reference`. */
function settle({ tolerance, mostRounds }: StateModel, now: Year, reference: Year, t: number, round: () => void): void {
  const watched = watchedIn(now);
  const before = watched.map((values) => values.slice());
  for (let count = 1; ; count++) {
    round();
    const [size, row, k] = largestMove(watched, before);
    for (const [i, values] of watched.entries()) before[i].set(values);
    // What the first round adds to output calls for inputs only in the second.
    if (count > 1 && size <= Math.max(ROUNDING, tolerance * largestMove(watched, watchedIn(reference))[0])) return;
    if (count < mostRounds && size < Number.POSITIVE_INFINITY) continue;
    const names = [
      "real income",
      "the labor market",
      ...["output", "cost"].flatMap((what) => SECTORS.map((sector) => `the ${what} of ${sector}`)),
    ];
    const finding =
      size < Number.POSITIVE_INFINITY
        ? `still moves by ${size.toPrecision(2)} after ${count} rounds`
        : "is not a number";
    throw new Error(
      `the states do not converge in ${YEARS[t]}: in ${STATES[k].name}, ${names[row]} ${finding}. Make the changes smaller, or raise parameters.states.max_rounds.`,
    );
  }
}

function largestMove(
  watched: readonly ByState[],
  before: readonly ByState[],
): [size: number, row: number, state: number] {
  let [largest, row, state] = [0, 0, 0];
  for (let i = 0; i < watched.length; i++) {
    const [values, earlier] = [watched[i], before[i]];
    for (let k = 0; k < AREAS; k++) {
      const move = Math.abs(values[k] - earlier[k]);
      if (Number.isNaN(move)) return [Number.POSITIVE_INFINITY, i, k];
      if (move > largest) [largest, row, state] = [move, i, k];
    }
  }
  return [largest, row, state];
}
