// Gross effects, as impact studies count them: nothing is displaced, and no price moves.

import type { Grid } from "../../../schemas/arrow/matrix.js";
import type { ResultSeries } from "../../../schemas/arrow/outcome.js";
import { OCCUPATION_GROUPS } from "../../../schemas/dimensions/occupations.js";
import { BASE, overYears, type Path, scaled, sumOf, times } from "../../../schemas/dimensions/years.js";
import { ABROAD, PHASES, projectOccupations, projectSpending } from "../../../schemas/tables/projects.js";
import { sectorOf } from "../baskets.js";
import { type Effects, effectsOf, MEASURES, type Multipliers } from "../multipliers.js";
import { NONE, type Plan } from "../plan.js";
import { byBasket, byState, Tally } from "../tally.js";

interface Rounds {
  readonly direct: Effects;
  readonly indirect: Effects;
}

/** Direct is the work of builders and of the US makers of what it buys. Indirect is that of all their suppliers. */
function whileBuilt({ spending, built }: Plan, multipliers: Multipliers): Rounds {
  const { first, whole } = multipliers.of(built);
  return {
    direct: effectsOf((measure) => times(spending, first[measure])),
    indirect: effectsOf((measure) => overYears((t) => spending[t] * (whole[measure][t] - first[measure][t]))),
  };
}

/** Direct is the plant itself. Indirect is the work of all who supply it, with energy too. */
function whileRun(plan: Plan, multipliers: Multipliers): Rounds {
  const { staff, pay, sales, surplus, purchases, energyBill } = plan;
  const [inputs, fuel] = [multipliers.of(plan.inputs).whole, multipliers.of(plan.fuelFrom).whole];
  return {
    direct: { jobs: staff, earnings: pay, output: sales, real_gdp: sales === NONE ? pay : sumOf([pay, surplus]) },
    indirect: effectsOf((measure) =>
      overYears((t) => purchases[t] * inputs[measure][t] + energyBill[t] * fuel[measure][t]),
    ),
  };
}

/** `spentPay` is the part of added pay that households spend, and `toTableDollars` turns base-year dollars into 2017's. */
export function grossEffects(
  plans: readonly Plan[],
  multipliers: Multipliers,
  spentPay: number,
  toTableDollars: number,
): ResultSeries<"project" | "phase" | "effect">[] {
  const perPay = multipliers.induced(spentPay);
  const series: ResultSeries<"project" | "phase" | "effect">[] = [];
  for (const plan of plans)
    for (const phase of PHASES) {
      const { direct, indirect } = (phase === "building" ? whileBuilt : whileRun)(plan, multipliers);
      const pay = sumOf([direct.earnings, indirect.earnings]);
      const induced = effectsOf((measure) => times(pay, perPay[measure]));
      for (const [effect, amounts] of Object.entries({ direct, indirect, induced }))
        for (const variable of MEASURES) {
          const value = variable === "jobs" ? amounts.jobs : scaled(amounts[variable], toTableDollars);
          series.push({ project: plan.name, phase, effect, variable, baseline: NONE, value });
        }
    }
  return series;
}

const fromNothing = <S extends { readonly value: Path }>(series: S) => ({ ...series, baseline: NONE });

export function spendingBySector(plans: readonly Plan[]): ResultSeries<"region" | "phase" | "sector">[] {
  const tally = new Tally(["region", "phase", "sector", "variable"]);
  for (const [state, here] of byState(plans))
    for (const phase of PHASES) {
      const spent = byBasket(here, (one) =>
        phase === "building" ? [one.built, one.spending] : [one.inputs, one.purchases],
      );
      for (const [basket, amount] of spent)
        for (const { industry, share, imported } of basket) {
          tally.add(`${state} ${phase} ${sectorOf(industry)} spending`, amount, share * (1 - imported));
          tally.add(`${state} ${phase} ${ABROAD} spending`, amount, share * imported);
        }
    }
  return tally.series(projectSpending).map(fromNothing);
}

/** Direct jobs, staffed as their industries are. */
export function occupationsNeeded(
  plans: readonly Plan[],
  multipliers: Multipliers,
  labor: Grid,
): ResultSeries<"phase" | "occupation">[] {
  const tally = new Tally(["phase", "occupation", "variable"]);
  const hire = (phase: string, industry: string, jobs: Path, part: number): void => {
    for (const group of Object.values(OCCUPATION_GROUPS))
      tally.add(`${phase} ${group} jobs`, jobs, part * labor.get(industry, group));
  };
  for (const [basket, spending] of byBasket(plans, (one) => [one.built, one.spending]))
    for (const { industry, share, imported } of basket)
      hire("building", industry, times(spending, multipliers.jobsAt(industry)), share * (1 - imported));
  for (const [basket, staff] of byBasket(plans, (one) => [one.runBy, one.staff])) {
    const all = multipliers.of(basket).first.jobs[BASE];
    for (const { industry, share } of basket)
      hire("operating", industry, staff, (share * multipliers.jobsAt(industry)[BASE]) / all);
  }
  return tally.series(projectOccupations).map(fromNothing);
}
