import { openPack } from "../io/read/pack/folder.js";
import { matrixOf } from "../schemas/arrow/matrix.js";
import { INDUSTRIES } from "../schemas/dimensions/industries.js";
import { DIVISIONS } from "../schemas/dimensions/regions.js";
import { SECTORS } from "../schemas/dimensions/sectors.js";
import { YEARS } from "../schemas/dimensions/years.js";
import { BUILDING_TYPES } from "../schemas/tables/buildings.js";
import { industryFlows } from "../schemas/tables/industry.js";
import { adjustStock } from "../stages/buildings/stock.js";
import { sharedOut } from "../stages/common/shares.js";
import { InputOutput } from "../stages/industry/input-output.js";
import { jobClaim, locate } from "../stages/regional/location.js";
import { medians, report } from "./measure.js";

const [ROUNDS, REPEATS] = [15, 10];

/** Made-up paths between 1 and 2, which differ by `seed`. */
const wave = (years: number, seed: number): number[] =>
  Array.from({ length: years }, (_, t) => 1.5 + Math.sin(seed + t) / 2);

/** The divisions' output, jobs and floorspace. */
function regionalWork(regions: number, years: number): () => void {
  const each = (seed: number, scale = 1): number[][] =>
    Array.from({ length: regions }, (_, r) => wave(years, seed + r).map((one) => one * scale));
  const producers = SECTORS.map((_, i) => ({
    national: { baseline: wave(years, i), value: wave(years, i + 0.01) },
    shares: each(i),
    valueAdded: 0.5,
    elasticity: 0.3,
  }));
  const [product, windfall, stocks] = [each(0, SECTORS.length / regions), each(1, 1e-4), each(2, 100)];
  return () => {
    const { output, fortune } = locate(producers, product, windfall);
    for (const [i, { national, shares }] of producers.entries())
      sharedOut(
        national,
        shares.map((share, r) => ({
          baseline: share,
          value: jobClaim(share, output[i][r], national, fortune[r], 0.6, -0.1),
        })),
      );
    for (const _ of BUILDING_TYPES)
      for (const [r, stock] of stocks.entries()) adjustStock(stock, product[r], fortune[r], 0.3);
  };
}

function industryWork(years: number): () => void {
  const flows = matrixOf(openPack().table(industryFlows, "reference").table());
  const [scalers, spending] = [INDUSTRIES.map((_, i) => wave(years, i).map((one) => one / 1.5)), wave(years, 0)];
  return () => {
    const model = new InputOutput(flows, scalers);
    model.embodied(model.output(model.deliveries(() => spending).domestic));
  };
}

export function benchScaling(): void {
  const [regions, years] = [DIVISIONS.length, YEARS.length];
  const timed = (work: () => void) => (): number => {
    const start = performance.now();
    for (let i = 0; i < REPEATS; i++) work();
    return (performance.now() - start) / REPEATS;
  };
  for (const [name, small, large] of [
    ["Divisions and buildings: ten times the regions", regionalWork(regions, years), regionalWork(10 * regions, years)],
    ["Divisions and buildings: ten times the years", regionalWork(regions, years), regionalWork(regions, 10 * years)],
    ["Input-output solves: ten times the years", industryWork(years), industryWork(10 * years)],
  ] as const) {
    const { few, many } = medians(ROUNDS, { few: timed(small), many: timed(large) });
    report(name, many / few, { most: 12 }, `${many.toFixed(1)} ms against ${few.toFixed(1)} ms`);
  }
}
