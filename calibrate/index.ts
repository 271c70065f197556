import { join } from "node:path";
import { writeAtomically } from "../cache/atomic.js";
import { digest } from "../cache/digest.js";
import { coefficientTable } from "../schemas/coefficients.js";
import { messageOf } from "../schemas/errors.js";
import { lookupOf } from "../schemas/lookup.js";
import { GROWTH_CASES, type Growth, PACK_FORMAT, PACK_MANIFEST, type PackManifest } from "../schemas/pack.js";
import type { TableSchema } from "../schemas/table.js";
import { demandBaseline as demandSchema } from "../schemas/tables/demand.js";
import { employmentBaseline as employmentSchema } from "../schemas/tables/employment.js";
import { energyBaseline as energySchema } from "../schemas/tables/energy.js";
import { industryBaseline as industrySchema } from "../schemas/tables/industry.js";
import {
  modelFit,
  modelBaseline as modelSchema,
  nationalBaseline as nationalSchema,
} from "../schemas/tables/national.js";
import { regionalShares, sectorShares } from "../schemas/tables/regional.js";
import { BASE_YEAR, FIRST_YEAR, LAST_YEAR } from "../schemas/years.js";
import { type Annual, pathOf, product, ratio } from "./annual.js";
import { type Baselines, baselines, sharedInputs } from "./baselines.js";
import { DataFolder } from "./data/folder.js";
import { employmentCoefficients } from "./employment.js";
import { encodeBaseline, encodeCoefficients, encodeFits, type LabelledSeries } from "./encode.js";
import { driverCoefficients, energyCoefficients } from "./energy-coefficients.js";
import type { Coefficient, Sourced } from "./entries.js";
import { industryCoefficients, regionalCoefficients } from "./industry.js";
import { fixedCoefficients } from "./model/assumptions.js";
import { modelBaseline } from "./model/baseline.js";
import { estimateModel } from "./model/estimate.js";
import { history } from "./model/history.js";
import { divisionShares } from "./regional.js";
import { SOURCES } from "./sources.js";
import { fitSurface } from "./surface/fit.js";

/** Computes a pack from the folder of public data, and writes it. The same data give the same bytes. */
export function calibratePack(dataFolder: string, out: string): PackManifest {
  const files = packTables(new DataFolder(dataFolder));
  const manifest: PackManifest = {
    format: PACK_FORMAT,
    name: "us",
    version: digest(JSON.stringify([...files])).slice(0, 12),
    years: { first: FIRST_YEAR, base: BASE_YEAR, last: LAST_YEAR },
    sources: SOURCES,
  };
  files.set(PACK_MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
  try {
    writeAtomically([...files].map(([name, text]) => [join(out, name), text]));
  } catch (error) {
    throw new Error(`cannot write the pack to ${out} (${messageOf(error)}). Choose another folder.`);
  }
  return manifest;
}

function packTables(data: DataFolder): Map<string, string> {
  const shared = sharedInputs(data);
  const cases = Object.fromEntries(GROWTH_CASES.map((growth) => [growth, baselines(data, shared, growth)])) as Record<
    Growth,
    Baselines
  >;
  const { national, energy, demand, output } = cases.reference;
  const ofEnergy = energyCoefficients(data);
  const model = estimateModel(history(data), fixedCoefficients(data, cases.reference));
  const values = new Map(model.coefficients.map(({ name, value }) => [name, value]));
  const others = (growth: Growth) => modelBaseline(data, cases[growth], (name) => values.get(name));
  const coefficients = {
    energy: ofEnergy,
    drivers: driverCoefficients(data),
    national: model.coefficients,
    surface: surfaceCoefficients(cases.reference, others("reference"), values),
    industry: industryCoefficients(shared.industries, demand, output, energy),
    employment: employmentCoefficients(shared.jobs, output),
    regional: regionalCoefficients(shared.industries, national.variables.gdp_price_index.series(BASE_YEAR)),
  };
  const shares = divisionShares(data);
  return new Map([
    ...GROWTH_CASES.flatMap((growth) =>
      baselineTables(cases[growth], others(growth)).map(
        ([schema, series]) => [`${growth}/${schema.name}.json`, encodeBaseline(schema, series)] as const,
      ),
    ),
    [`${modelFit.name}.json`, encodeFits(model.fits)],
    [`${regionalShares.name}.json`, encodeBaseline(regionalShares, shares.national)],
    [`${sectorShares.name}.json`, encodeBaseline(sectorShares, shares.sectors)],
    ...Object.entries(coefficients).map(
      ([stage, list]) => [`${coefficientTable(stage).name}.json`, encodeCoefficients(list)] as const,
    ),
  ]);
}

function surfaceCoefficients(
  { detail, demand }: Baselines,
  others: readonly LabelledSeries[],
  values: ReadonlyMap<string, number>,
): Coefficient[] {
  const paths = (all: readonly (readonly [string, Annual])[]) =>
    lookupOf("series", new Map(all.map(([name, series]) => [name, pathOf(series)])));
  const percentOfGdp = ratio(() => 100, detail.nominal_gdp.series);
  const share = paths(Object.entries(demand).map(([name, { value }]) => [name, product(value, percentOfGdp)]));
  return fitSurface(
    {
      baseline: paths(Object.entries(detail).map(([name, { series }]) => [name, series])),
      share: (name) => share.get(name),
    },
    paths(others.map(({ variable, series }) => [variable, series])),
    lookupOf("coefficient", values),
  );
}

function baselineTables(
  { national, detail, energy, demand, output, jobs }: Baselines,
  others: LabelledSeries[],
): [TableSchema, LabelledSeries[]][] {
  const byVariable = (all: Readonly<Record<string, Sourced>>) =>
    Object.entries(all).map(([variable, sourced]) => ({ variable, ...sourced }));
  const bySector = (variable: string, all: Readonly<Record<string, Sourced>>) =>
    Object.entries(all).map(([sector, sourced]) => ({ sector, variable, ...sourced }));
  const source =
    "BEA's consumption bridge and Use tables, with proxy prices; then energy quantities or fading trends, fitted to the national outlook";
  const gdp = national.variables.nominal_gdp.series;
  const spending = Object.entries(demand).flatMap(([category, { value, price }]) => [
    {
      category,
      variable: "real",
      source,
      series: category.startsWith("inventor") ? national.variables.real_inventory_change.series : ratio(value, price),
    },
    { category, variable: "share", source, series: (year: number) => (100 * value(year)) / gdp(year) },
  ]);
  return [
    [nationalSchema, byVariable(detail)],
    [modelSchema, others],
    [energySchema, byVariable({ ...energy, coal_mining_jobs: jobs.coal_mining, oil_gas_jobs: jobs.oil_gas })],
    [demandSchema, spending],
    [industrySchema, bySector("output", output)],
    [employmentSchema, bySector("jobs", jobs)],
  ];
}
