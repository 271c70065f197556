import * as z from "zod";
import { defineStage } from "../../../pipeline/stage.js";
import { tableFromSeries } from "../../../schemas/arrow/build.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { tableFromMatrix } from "../../../schemas/arrow/encode.js";
import { type MatrixSchema, matrixOf } from "../../../schemas/arrow/matrix.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import { SECTORS } from "../../../schemas/dimensions/sectors.js";
import { STATE_CODES } from "../../../schemas/dimensions/states.js";
import { industryFlows } from "../../../schemas/tables/industry.js";
import { regionalBaseline } from "../../../schemas/tables/regional.js";
import {
  sectorAccounts,
  stateAccounts,
  stateCohorts,
  stateDistances,
  statePeople,
} from "../../../schemas/tables/states.js";
import { type ByColumn, baseAccounts } from "./accounts.js";
import { DEMOGRAPHY_INPUTS, demographyOf } from "./demography.js";
import { projectPeople } from "./people.js";

export default defineStage({
  name: "state_baseline",
  description: "The states' balanced trade and their cohorts, before any scenario",
  inputs: {
    ...DEMOGRAPHY_INPUTS,
    flows: industryFlows,
    distances: stateDistances,
    cohorts: stateCohorts,
    regional: regionalBaseline,
    coefficients: coefficientTable("state_baseline"),
  },
  outputs: { states: stateAccounts, sectors: sectorAccounts, people: statePeople },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const shares = matrixOf(inputs.shares);
    const { states, sectors } = baseAccounts(matrixOf(inputs.flows), shares, matrixOf(inputs.distances), c);
    const regional = pathsOf(inputs.regional, "value", "region", "variable").get;
    const people = projectPeople(
      demographyOf(inputs),
      { shares, cohorts: matrixOf(inputs.cohorts), nation: matrixOf(inputs.rates) },
      (division) => regional(division, "population"),
    );
    const table = (schema: MatrixSchema, rows: readonly string[], columns: ByColumn) =>
      tableFromMatrix(
        schema,
        rows.map((row, i) => [row, [...columns.values()].map((column) => column[i])]),
        [...columns.keys()],
      );
    return {
      states: table(stateAccounts, STATE_CODES, states),
      sectors: table(sectorAccounts, SECTORS, sectors),
      people: tableFromSeries(
        statePeople,
        STATE_CODES.flatMap((region, k) =>
          Object.entries(people).map(([variable, paths]) => ({ region, variable, value: paths[k] })),
        ),
      ),
    };
  },
});
