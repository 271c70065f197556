import type { Sector } from "../schemas/dimensions/sectors.js";
import { baselines, type SharedInputs } from "./baselines.js";
import type { DataFolder } from "./data/folder.js";
import { cbo } from "./data/series.js";
import { jobEquations } from "./employment/index.js";
import { outputEquations } from "./industry/equations.js";
import { fixedCoefficients } from "./national/assumptions.js";
import { estimateModel } from "./national/estimate.js";
import { history } from "./national/history.js";
import { sectorEnergyCosts } from "./regional/energy.js";
import { shareEquations } from "./regional/equations.js";
import { States } from "./regional/states.js";
import { stateEquations } from "./states/equations.js";

/** The behavioral equations as history through `lastYear` gives them, as a scenario's `parameters`. */
export function coefficientsThrough(
  data: DataFolder,
  shared: SharedInputs,
  lastYear: number,
): Record<string, { coefficients: Record<string, number> }> {
  const reference = baselines(data, shared, "reference");
  const { series, ...periods } = history(data);
  const known = [...series].map(
    ([name, values]) => [name, Array.from(values).fill(Number.NaN, 4 * (lastYear + 1) - periods.first)] as const,
  );
  const states = new States(data, lastYear);
  const priceOf = (sector: Sector) => shared.industries.history[sector].price;
  const byStage = {
    national: estimateModel({ ...periods, series: new Map(known) }, fixedCoefficients(data, reference)).coefficients,
    industry: outputEquations(data, reference, shared.industries.buyers, lastYear),
    employment: jobEquations(shared.jobs, reference.output, priceOf, cbo(data, "eci_wages_salaries"), lastYear),
    regional: shareEquations(states, sectorEnergyCosts(shared.industries, reference.energy)),
    // An override of input_access would switch off each good's own.
    states: stateEquations(states).filter(({ name }) => name !== "input_access"),
  };
  return Object.fromEntries(
    Object.entries(byStage).map(([stage, all]) => [
      stage,
      { coefficients: Object.fromEntries(all.map(({ name, value }) => [name, value])) },
    ]),
  );
}
