import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { type Outcome, outcomesOf, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { ageLabel, COHORTS, type Cohort, isIn, WORKING_AGES } from "../../schemas/dimensions/cohorts.js";
import { BASE, dividedBy, type Path, projected, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { changePath, percentChange } from "../../schemas/files/change.js";
import { demography, laborForceResult, populationResult } from "../../schemas/tables/labor.js";
import { nationalBaseline } from "../../schemas/tables/national.js";
import { startsRatio } from "../common/home-building.js";
import { participation, VARIANTS } from "./participation.js";

const [ADULT, HOUSEHOLDER] = [16, 20];
// Homes wear out and people move, so building never stops.
const LEAST_BUILDING = 0.25;

// Cohorts have no history.
const projectedRatio = ({ baseline, value }: Outcome): Path => projected(1, (t) => value[t] / baseline[t]);

export default defineStage({
  name: "labor_force",
  description: "Participation by sex and age, by damped trends",
  inputs: { population: populationResult, national: nationalBaseline, coefficients: coefficientTable("labor_force") },
  outputs: { laborForce: laborForceResult, demography },
  parameters: z.strictObject({
    variant: z.enum(VARIANTS).default("middle").describe("Trends in participation: low, middle (the baseline) or high"),
    participation: percentChange("every group's participation rate"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const national = pathsOf(inputs.national, "value", "variable").get;
    const cohorts = outcomesOf(inputs.population, "sex", "age").get;
    const everyone = COHORTS.map(({ sex, age }) => cohorts(sex, ageLabel(age)));
    const people = (isCounted: (cohort: Cohort) => boolean): Outcome =>
      totalOf(everyone.filter((_, i) => isCounted(COHORTS[i])));

    const more = changePath(parameters.participation);
    const usual = coefficientsOf(inputs.coefficients, {});
    const before = participation(usual, "middle");
    const after = participation(c, parameters.variant).map((path, g) =>
      path.map((rate, t) => (t > BASE ? Math.min(100, rate * (1 + more[t] / 100)) : before[g][t])),
    );
    const counted = WORKING_AGES.map((group) => {
      const { baseline, value } = people((cohort) => isIn(group, cohort));
      const share = usual.get("civilian_share", group.sex, group.age);
      return { baseline: scaled(baseline, share), value: scaled(value, share) };
    });
    // One factor on the civilian population makes the baseline meet the national outlook of the growth case.
    const unaligned = scaled(sumOf(counted.map(({ baseline }, g) => times(baseline, before[g]))), 0.01);
    const factor = dividedBy(national("labor_force"), unaligned);
    const civilians = counted.map(({ baseline, value }) => ({
      baseline: times(baseline, factor),
      value: times(value, factor),
    }));
    const workers = civilians.map(({ baseline, value }, g) => ({
      baseline: scaled(times(baseline, before[g]), 0.01),
      value: scaled(times(value, after[g]), 0.01),
    }));
    const rows = (sex: string, age: string, all: Outcome, working: Outcome) => [
      { sex, age, variable: "labor_force", ...working },
      { sex, age, variable: "civilian_population", ...all },
      {
        sex,
        age,
        variable: "participation_rate",
        baseline: scaled(dividedBy(working.baseline, all.baseline), 100),
        value: scaled(dividedBy(working.value, all.value), 100),
      },
    ];

    const population = projectedRatio(people(() => true));
    const ratios = {
      population,
      adults: projectedRatio(people(({ age }) => age >= ADULT)),
      participation: dividedBy(projectedRatio(totalOf(workers)), population),
      household_formation: homeBuilding(
        people(({ age }) => age >= HOUSEHOLDER),
        national("housing_starts"),
        c.get("households"),
        c.get("housing_speed"),
      ),
    };
    const isChanged = Object.values(ratios).some((path) => path.some((ratio) => ratio !== 1));
    return {
      laborForce: resultTable(laborForceResult, [
        ...WORKING_AGES.flatMap(({ sex, age }, g) => rows(sex, age, civilians[g], workers[g])),
        ...rows("total", "total", totalOf(civilians), totalOf(workers)),
      ]),
      demography: tableFromSeries(
        demography,
        isChanged ? Object.entries(ratios).map(([variable, ratio]) => ({ variable, ratio })) : [],
      ),
    };
  },
});

/** Extra adults form households at the base year's rate. */
function homeBuilding({ baseline, value }: Outcome, starts: Path, households: number, speed: number): Path {
  const needed = (t: number): number => ((value[t] - baseline[t]) * households) / baseline[BASE];
  return startsRatio(needed, starts, speed, LEAST_BUILDING);
}
