import { digest } from "../cache/node-host.js";
import { latinHypercube, streamOf } from "../numerics/sampling.js";
import { percentile } from "../numerics/sensitivity.js";
import { figure } from "../report/words.js";
import type { Scenario } from "../schemas/files/scenario.js";
import { PROJECTION, type Results, resultsOf, type Section } from "./section.js";

const MIXES = 40;
const MEASURES = { real_gdp: "GDP", real_consumption: "Consumption", cpi: "CPI", unemployment_rate: "Unemployment" };
/** In percent, and for the fee in dollars a tonne. */
const RANGES = {
  crude_oil_price: [-40, 45],
  natural_gas_price: [-40, 70],
  crude_oil_production: [-20, 20],
  commercial_electricity_use: [-10, 30],
  fee: [0, 50],
};

/** Each input starts in a year from 2025 to 2034, and moves to another level over the next ten. */
function mixes(): Scenario[] {
  const streams = Object.keys(RANGES).flatMap((name) => [0, 1, 2].map((i) => streamOf(digest(`${name} ${i}`))));
  return Array.from(latinHypercube(streams, MIXES), (fractions) => {
    const { fee, ...change } = Object.fromEntries(
      Object.entries(RANGES).map(([name, [low, high]], j) => {
        const [when, first, second] = fractions.slice(3 * j);
        const start = PROJECTION[Math.floor(10 * when)];
        return [name, { [start]: low + first * (high - low), [start + 10]: low + second * (high - low) }];
      }),
    );
    return { energy: { change }, policy: { carbon_fee: { price: fee, recycle: { households: 0.5 } } } };
  });
}

/** The worst year's error, in percent of the peak response. */
function worstError(model: Results, surface: Results, variable: string): number {
  const measure = variable.endsWith("_rate") ? "change" : "percent";
  const [exact, fitted] = [model, surface].map((results) => PROJECTION.map(results[measure]("national", variable)));
  return (100 * Math.max(...exact.map((one, t) => Math.abs(fitted[t] - one)))) / Math.max(...exact.map(Math.abs));
}

export async function surfaceErrors(): Promise<Section> {
  const runs: Results[][] = [];
  for (const scenario of mixes())
    runs.push([
      await resultsOf(scenario, ["national"]),
      await resultsOf({ ...scenario, engine: "surface" }, ["national"]),
    ]);
  const sorted = Object.keys(MEASURES).map((variable) =>
    Float64Array.from(runs, ([model, surface]) => worstError(model, surface, variable)).sort(),
  );
  const row = (name: string, share: number): string[] => [
    name,
    ...sorted.map((all) => figure(percentile(all, share), 1)),
  ];
  return {
    title: "The surface against the structural model",
    method: `${MIXES} random mixes of oil and gas prices, oil output, commercial load and a half-rebated fee. Each figure is a run's worst error, in percent of its peak response.`,
    fitted: "None of these paths is among those that the surface was fitted on.",
    tables: [[["Error, %", ...Object.values(MEASURES)], row("Median", 0.5), row("Largest", 1)]],
  };
}
