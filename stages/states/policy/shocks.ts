// A state's levers, as shocks.
import { sumBy } from "../../../numerics/sum.js";
import type { Coefficients } from "../../../schemas/arrow/coefficients.js";
import { SECTORS } from "../../../schemas/dimensions/sectors.js";
import { STATES } from "../../../schemas/dimensions/states.js";
import { YEARS } from "../../../schemas/dimensions/years.js";
import type { Shocks } from "../shocks.js";
import type { Structure } from "../structure.js";
import { addTo, total } from "../vectors.js";
import type { Weights } from "../weights.js";
import { capitalTaxCost } from "./capital.js";
import { type Lever, refusal, sectorsOf } from "./levers.js";

export interface PolicyYear {
  readonly t: number;
  readonly base: Structure;
  readonly weights: Weights;
  readonly shocks: Shocks;
}

// Levers are in millions of dollars and in jobs; the model is in billions, and in millions of jobs.
const [BILLIONS, MILLIONS] = [1e-3, 1e-6];
const LOGS = { production_cost: "cost", productivity: "productivity", pay: "pay" } as const;
const OWN = { own_output: "ownOutput", own_product: "ownProduct", own_pay: "addedPay", staff: "addedJobs" } as const;
const TAX_LEVERS = {
  corporate_tax_rate: "profits",
  investment_credit: "credit",
  property_tax_rate: "property",
} as const;

/** Applies all but the levers on energy. */
export function applyLevers(levers: readonly Lever[], c: Coefficients, year: PolicyYear): void {
  const { t, weights, shocks } = year;
  const taxes = new Map<number, Record<"profits" | "credit" | "property", number>>();
  for (const one of levers) {
    const { state: k, lever, path } = one;
    const figure = path[t];
    if (figure === 0) continue;
    switch (lever) {
      case "production_cost":
      case "productivity":
      case "pay":
        for (const i of sectorsOf(one)) shocks[LOGS[lever]][i][k] += Math.log1p(figure / 100);
        break;
      case "taxes":
        shocks.taxes[k] += (figure / 100) * weights.income[k];
        break;
      case "amenity":
        shocks.amenity[k] += figure / 100;
        break;
      case "investment":
        shocks.investment[k] += figure * BILLIONS;
        break;
      case "government_spending":
        shocks.government[k] += figure * BILLIONS;
        break;
      case "sales":
      case "jobs":
        (figure > 0 ? open : close)(one, year);
        break;
      case "demand":
      case "purchases":
        buy(one, year);
        break;
      case "staff":
      case "own_output":
      case "own_product":
      case "own_pay":
        for (const [i, part] of partsOf(one, weights.jobs))
          shocks[OWN[lever]][i][k] += figure * part * (lever === "staff" ? MILLIONS : BILLIONS);
        if (lever === "own_product") shocks.plantProduct[k] += figure * BILLIONS;
        break;
      case "corporate_tax_rate":
      case "investment_credit":
      case "property_tax_rate":
        taxes.set(k, { profits: 0, credit: 0, property: 0, ...taxes.get(k), [TAX_LEVERS[lever]]: figure / 100 });
    }
  }
  for (const [k, changes] of taxes) shocks.capitalTax[k] = capitalTaxCost(c, changes);
}

/** An amount for many sectors is divided by their `sizes` in the state. */
function partsOf(one: Lever, sizes: readonly Float64Array[]): [sector: number, part: number][] {
  const members = sectorsOf(one);
  const whole = sumBy(members, (i) => sizes[i][one.state]);
  return members.map((i) => [i, members.length > 1 ? sizes[i][one.state] / whole : 1]);
}

const measureOf = ({ lever }: Lever, { jobs, spending }: Weights) =>
  lever === "jobs" ? ([jobs, MILLIONS] as const) : ([spending, BILLIONS] as const);

/** A new plant has the nation's sales and pay a job. */
function open(one: Lever, { t, base, weights, shocks }: PolicyYear): void {
  const [sizes, unit] = measureOf(one, weights);
  for (const [i, part] of partsOf(one, sizes)) {
    const ofNation = (one.path[t] * unit * part) / total(sizes[i]) || 0;
    const output = ofNation * total(weights.spending[i]);
    shocks.addedOutput[i][one.state] += output;
    shocks.addedPay[i][one.state] += base.sectors[i].labor * output;
    shocks.addedJobs[i][one.state] += ofNation * total(weights.jobs[i]);
  }
}

// A closure of the whole may come out a rounding above it.
const ROUNDING = 1e-9;

/** A closure takes the same part of the state's own jobs and output. */
function close(one: Lever, { t, weights, shocks }: PolicyYear): void {
  const { state: k, target, lever } = one;
  const [sizes, unit] = measureOf(one, weights);
  const size = sumBy(sectorsOf(one), (i) => sizes[i][k]) / unit;
  for (const i of sectorsOf(one)) {
    const left = shocks.production[i][k] + one.path[t] / size;
    if (left < -ROUNDING)
      throw refusal(
        one,
        size === 0
          ? `${STATES[k].name} has no ${target} in the baseline, so there is nothing to close. Remove it, or name another state.`
          : `${lever} in ${target} would be negative in ${STATES[k].name} in ${YEARS[t]}, when it has ${Math.floor(size)}${lever === "jobs" ? "" : " million dollars"}. Make the change smaller.`,
      );
    shocks.production[i][k] = Math.max(0, left);
  }
}

/** Imports take their usual part, and states the rest by their shares of this market (1-2). Fuels come from the whole nation. */
function buy(one: Lever, { t, base, weights, shocks }: PolicyYear): void {
  for (const [i, part] of partsOf(one, weights.demand)) {
    const { trades, importShare, labor } = base.sectors[i];
    const bought = one.path[t] * BILLIONS * part * (one.lever === "demand" ? 1 - importShare : 1);
    if (trades) {
      shocks.demand[i][one.state] += bought;
      if (weights.demand[i][one.state] + shocks.demand[i][one.state] >= 0) continue;
      throw refusal(
        one,
        `demand for ${SECTORS[i]} would be negative in ${STATES[one.state].name} in ${YEARS[t]}. Make the change smaller.`,
      );
    }
    const ofNation = bought / total(weights.spending[i]) || 0;
    addTo(shocks.addedOutput[i], ofNation, weights.spending[i]);
    addTo(shocks.addedPay[i], ofNation * labor, weights.spending[i]);
    addTo(shocks.addedJobs[i], ofNation, weights.jobs[i]);
  }
}
