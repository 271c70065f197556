import { type RunResult, runModel } from "../../api/run.js";
import type { LoadedScenario } from "../../io/read/scenario.js";
import { type Model, type ModelOptions, modelFor } from "../../model/open.js";
import { resultOf } from "../../pipeline/observe.js";
import type { ProgressEvent } from "../../pipeline/operator.js";
import { matrixOf } from "../../schemas/arrow/matrix.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import type { TableOf, TableSchema } from "../../schemas/arrow/table.js";
import type { Path } from "../../schemas/dimensions/years.js";
import { energyBaseline } from "../../schemas/tables/energy.js";
import { divisionWeights } from "../../schemas/tables/regional.js";
import { byYear, type Comparison } from "./comparison.js";
import type { Switches } from "./drivers.js";
import { energyChanges, withMarkets } from "./energy.js";
import type { Levers } from "./levers.js";
import { levyOf, priceYielding, vehicleCostOf, warnOfHighwayTax } from "./policy.js";

type OpenModel = Model & LoadedScenario;

export interface Cycle {
  readonly comparison: Comparison;
  readonly switches: Switches;
  /** Our base year's prices over those of NEMS's dollar year. */
  readonly inflation: number;
}

export function packTable<S extends TableSchema>(model: OpenModel, { name }: S): TableOf<S> {
  return model.inputsFor(model.scenario).source(name).table();
}

/** Our model, with the scenario that one cycle of NEMS and the user's levers make together. */
export async function modelOfCycle(
  { comparison, switches, inflation }: Cycle,
  levers: Levers,
  { pack, code, onCode }: ModelOptions,
): Promise<OpenModel> {
  const bare = await modelFor(levers.with(), { pack, code, onCode });
  const baseline = pathsOf(packTable(bare, energyBaseline), "value", "variable");
  const series = energyChanges(comparison, baseline, matrixOf(packTable(bare, divisionWeights)));
  const energy = levers.hasMarkets ? withMarkets(series, comparison, inflation) : series;
  if (!levers.hasMarkets)
    comparison.warn("with markets: false, NEMS's power investment, nuclear power and exports are not taken.");
  if (levers.hasProjects)
    comparison.warn("the scenario's projects add to NEMS's investment. Leave out any that NEMS builds itself.");
  warnOfHighwayTax(comparison);
  const vehicleCost = vehicleCostOf(comparison, switches, inflation);
  const policy = vehicleCost ? { vehicle_cost: vehicleCost } : {};
  if (vehicleCost && bare.scenario.policy.vehicle_cost !== undefined)
    comparison.warn("the scenario's policy.vehicle_cost takes the place of NEMS's vehicle price.");

  const levy = levyOf(comparison, switches, inflation);
  const hasOwnPrice = levers.fee.price !== undefined;
  if (levy && hasOwnPrice) comparison.warn("the scenario's policy.carbon_fee takes the place of NEMS's revenue.");
  if (!levy || hasOwnPrice) return modelFor(levers.with({ energy, policy }), { pack });

  const withFee = (price: Path): LoadedScenario => {
    const fee = { ...levy.terms, ...levers.fee, price: byYear(price, comparison.firstYear) };
    return levers.with({ energy, policy: { ...policy, carbon_fee: fee } });
  };
  const price = await priceYielding(levy.revenue, (trial) => feeRevenue({ ...bare, ...withFee(trial) }));
  return modelFor(withFee(price), { pack });
}

async function feeRevenue(model: OpenModel): Promise<Path> {
  const events = runModel(model, { tables: ["energy"], cache: false });
  const { tables } = await resultOf<ProgressEvent, RunResult<"energy">>(events, {});
  return pathsOf(tables.energy, "value", "variable").get("carbon_fee_revenue");
}
