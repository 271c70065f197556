import * as z from "zod";
import { defineStage } from "../../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { changeOf, outcomesOf } from "../../../schemas/arrow/outcome.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import { DIVISIONS } from "../../../schemas/dimensions/regions.js";
import { JOB_SECTORS, SECTORS } from "../../../schemas/dimensions/sectors.js";
import { overYears, scaled, sumOf } from "../../../schemas/dimensions/years.js";
import { InputError } from "../../../schemas/errors.js";
import { divisionInput } from "../../../schemas/tables/regional.js";
import { inProportion, sharedOut } from "../../common/shares.js";
import { type Located, REGIONAL_INPUTS, REGIONAL_OUTPUTS, regionalTables } from "../../regional/tables.js";

const UNCHANGED = DIVISIONS.map(() => overYears(() => 1));

export default defineStage({
  name: "regional",
  description: "Divides national results among the nine Census divisions by fixed shares",
  inputs: { ...REGIONAL_INPUTS, given: divisionInput, coefficients: coefficientTable("surface_regional") },
  outputs: REGIONAL_OUTPUTS,
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    if (inputs.given.numRows > 0)
      throw new InputError(
        "the surface engine has fixed shares, so it cannot take energy by division. Use engine: structural.",
        {
          path: ["engine"],
          fromTop: true,
        },
      );
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const shares = pathsOf(inputs.shares, "value", "region", "variable", "sector").get;
    const baseline = pathsOf(inputs.baseline, "value", "region", "variable").get;

    /** B-35 of MAM 1997, for jobs as well as output. */
    const located = (variable: "output" | "jobs", sectors: readonly string[]): Located => {
      const whole = outcomesOf(variable === "output" ? inputs.industry : inputs.employment, "sector").get;
      const claims = (sector: string) =>
        DIVISIONS.map((division) => shares(division, variable, sector)).map((share) => ({
          baseline: share,
          value: share,
        }));
      return Object.fromEntries(sectors.map((sector) => [sector, sharedOut(whole(sector), claims(sector))]));
    };
    const output = located("output", SECTORS);

    // A division gains where it has more than its share of the sectors that gain.
    const added = DIVISIONS.map((_, r) =>
      sumOf(SECTORS.map((sector) => scaled(changeOf(output[sector][r]), c.get("value_added_share", sector)))),
    );
    const expected = inProportion(
      sumOf(added),
      DIVISIONS.map((division) => baseline(division, "real_gdp")),
    );
    const extraProduct = added.map((own, r) => sumOf([own, scaled(expected[r], -1)]));
    return regionalTables(
      inputs,
      c,
      { output, jobs: located("jobs", JOB_SECTORS) },
      { extraProduct, wages: UNCHANGED, population: UNCHANGED, prices: UNCHANGED },
    );
  },
});
