import type { TablesOf } from "../../pipeline/stage.js";
import { coefficientsOf } from "../../schemas/arrow/coefficients.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { type Outcome, outcomesOf, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { NATION } from "../../schemas/dimensions/regions.js";
import { employersOf } from "../../schemas/dimensions/sectors.js";
import { STATE_CODES } from "../../schemas/dimensions/states.js";
import { BASE, type Path } from "../../schemas/dimensions/years.js";
import { remembered } from "../../schemas/remember.js";
import { stateEffects, statesResult } from "../../schemas/tables/states.js";
import { byState } from "./baseline/accounts.js";
import { demographyOf } from "./baseline/demography.js";
import type { INPUTS, OUTPUTS, StateParameters } from "./contract.js";
import { amountsOf, withinDivisions, withPolicy } from "./levels.js";
import { additionsOf, leversOf } from "./levers.js";
import { isQuiet, type Surroundings, shocksIn } from "./shocks.js";
import { type Experiment, type StateModel, solveStates } from "./solve.js";
import { structureOf } from "./structure.js";
import { effectSeries, stateSeries } from "./tables.js";
import { settingsOf, type Year } from "./year.js";

/** The national scenario is solved first, and aligned to the divisions. State-level policy then moves that result. */
export function simulateStates(inputs: TablesOf<typeof INPUTS>, parameters: StateParameters): TablesOf<typeof OUTPUTS> {
  const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
  const [states, sectors, shares, distances, staffing, costs] = [
    inputs.accounts,
    inputs.sectors,
    inputs.shares,
    inputs.distances,
    inputs.staffing,
    inputs.costs,
  ].map(matrixOf);
  const [national, prices, use, production] = [inputs.national, inputs.prices, inputs.use, inputs.production].map(
    (table) => outcomesOf(table, "variable"),
  );
  const totals = {
    national,
    regional: outcomesOf(inputs.regional, "region", "variable"),
    bySector: outcomesOf(inputs.bySector, "region", "sector", "variable"),
  };
  const baseJobs = (sector: string): number => totals.bySector.get(NATION, sector, "jobs").baseline[BASE];
  const base = structureOf({ states, sectors, shares, distances, staffing, costs }, c, baseJobs);
  const [people, known] = [pathsOf(inputs.people, "value", "region", "variable").get, new Map<string, Path[]>()];
  const usual = (variable: string): Path[] =>
    remembered(known, variable, () => STATE_CODES.map((code) => people(code, variable)));
  const model: StateModel = {
    base,
    c: settingsOf(c),
    laws: demographyOf(inputs),
    usual,
    tolerance: parameters.tolerance,
    mostRounds: parameters.max_rounds,
  };
  const seen = new Map<string, Outcome>();
  const around: Surroundings = {
    ...{ base, c, shares, costs, prices, use, production, national },
    divisions: pathsOf(inputs.divisions, "ratio", "region", "variable"),
    sector: (region, sector, variable) =>
      remembered(seen, `${region} ${sector} ${variable}`, () =>
        totalOf(
          (variable === "jobs" ? employersOf(sector) : [sector]).map((one) =>
            totals.bySector.get(region, one, variable),
          ),
        ),
      ),
  };

  const nationalOnly = (tolerance: number): Year[] => {
    let hasMoved = false;
    return solveStates(
      { ...model, tolerance },
      {
        shocksIn(t) {
          const shocks = shocksIn(t, around, [], []);
          hasMoved ||= !isQuiet(shocks);
          return hasMoved ? shocks : undefined;
        },
      },
    );
  };
  const passedDown = nationalOnly(model.tolerance);
  const amounts = amountsOf(
    base,
    byState(shares, "jobs.federal_government").map((share) => share * baseJobs("federal_government")),
  );
  const aligned = amounts.map((amount) => withinDivisions(amount, passedDown, shares, usual, totals));

  const levers = leversOf(inputs.policy);
  const additions = additionsOf(levers, base, (sector) => ({
    output: around.sector(NATION, sector, "output").baseline,
    jobs: around.sector(NATION, sector, "jobs").baseline,
  }));
  const hasPolicy = levers.length > 0;
  // A local effect can be a millionth of the national one, and is measured from it.
  const without = hasPolicy ? nationalOnly(model.tolerance * 1e-5) : passedDown;
  const start = Math.min(...levers.map(({ path }) => path.findIndex(Boolean)));
  const tried = (addsToNation: boolean, through?: Experiment["through"]) => {
    const years = solveStates(model, {
      without,
      addsToNation,
      through,
      shocksIn: (t) => (t >= start ? shocksIn(t, around, levers, additions) : undefined),
    });
    return {
      years,
      levels: amounts.map((amount, a) => withPolicy(amount, aligned[a], [without, years], additions, addsToNation)),
    };
  };
  const { years, levels } = hasPolicy ? tried(parameters.add_to_nation) : { years: without, levels: aligned };
  return {
    states: resultTable(statesResult, stateSeries(amounts, levels, [without, years], usual("net_migration"), totals)),
    effects: resultTable(
      stateEffects,
      hasPolicy
        ? effectSeries(amounts, [aligned, tried(true, "direct").levels, tried(true, "indirect").levels, levels])
        : [],
    ),
  };
}
