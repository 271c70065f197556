import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { ageLabel, COHORTS } from "../../schemas/dimensions/cohorts.js";
import { BASE, blankPath, type Path, YEARS } from "../../schemas/dimensions/years.js";
import { type Change, changePath, percentChange } from "../../schemas/files/change.js";
import { cohortRates, populationResult } from "../../schemas/tables/labor.js";
import { refuseNegative } from "../common/soundness.js";
import { advance, cohortColumn, vitalRates } from "./cohorts.js";

export default defineStage({
  name: "population",
  description: "People by sex and single year of age, from births, deaths and migration",
  inputs: { rates: cohortRates, coefficients: coefficientTable("population") },
  outputs: { population: populationResult },
  parameters: z.strictObject({
    fertility: percentChange("birth rates"),
    mortality: percentChange("death rates"),
    immigration: percentChange("the number of immigrants; emigration stays"),
    coefficients: coefficientOverrides,
  }),
  run(inputs, { coefficients: overrides, ...changes }) {
    const grid = matrixOf(inputs.rates);
    const ratesAfter = vitalRates(grid);
    const [arriving, leaving] = [cohortColumn(grid, "immigrants"), cohortColumn(grid, "emigrants")];

    const project = (given: Readonly<Record<string, Change>>, own: typeof overrides): Path[] => {
      const c = coefficientsOf(inputs.coefficients, own);
      const [fertility, mortality, immigration] = ["fertility", "mortality", "immigration"].map((name) =>
        changePath(given[name] ?? 0).map((percent) => 1 + percent / 100),
      );
      let people = cohortColumn(grid, "people");
      const paths = Array.from(people, (count) => blankPath().fill(count));
      for (let t = BASE + 1; t < YEARS.length; t++) {
        // From one July to the next.
        const mean = (of: (k: number) => number): number => (of(t - 1) + of(t)) / 2;
        const inflow = mean((k) => immigration[k] * c.get("immigrants", String(YEARS[k])));
        const outflow = mean((k) => c.get("emigrants", String(YEARS[k])));
        const rates = ratesAfter(
          t - BASE - 0.5,
          mean((k) => mortality[k]),
          mean((k) => fertility[k]),
        );
        people = advance(
          people,
          rates,
          arriving.map((share, i) => share * inflow - leaving[i] * outflow),
        );
        for (let i = 0; i < people.length; i++) paths[i][t] = Math.max(0, people[i]);
      }
      return paths;
    };
    const baseline = project({}, {});
    const isChanged = Object.values(changes).some(Boolean) || Object.keys(overrides).length > 0;
    const value = isChanged ? project(changes, overrides) : baseline;

    const series = COHORTS.map(({ sex, age }, i) => ({
      sex: sex as string,
      age: ageLabel(age),
      variable: "population",
      baseline: baseline[i],
      value: value[i],
    }));
    const all = { sex: "total", age: "total", variable: "population", ...totalOf(series) };
    refuseNegative("the population", all);
    return { population: resultTable(populationResult, [...series, all]) };
  },
});
