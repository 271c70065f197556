import type { TablesOf } from "../../pipeline/stage.js";
import { type Outcome, outcomesOf, totalOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { type TableSchema, unitIn } from "../../schemas/arrow/table.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { UNITS } from "../../schemas/dimensions/units.js";
import { overYears } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { BUILDING_TYPES, buildingsResult } from "../../schemas/tables/buildings.js";
import { modelInputs } from "../../schemas/tables/drivers.js";
import { energyResult } from "../../schemas/tables/energy.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { regionalIndustryResult, regionalResult } from "../../schemas/tables/regional.js";
import { vehiclesResult } from "../../schemas/tables/vehicles.js";
import { REGION_CODES } from "./names.js";

export const RESULTS = {
  energy: energyResult,
  ratios: modelInputs,
  national: nationalResult,
  regional: regionalResult,
  bySector: regionalIndustryResult,
  buildings: buildingsResult,
  vehicles: vehiclesResult,
};
export type Results = TablesOf<typeof RESULTS>;

/** One of our series, under its name in NEMS. */
export interface Named extends Outcome {
  readonly region: string;
  readonly nems: string;
  readonly description: string;
  readonly unit: string;
}

/** The variables of a table that have a NEMS name, and that `find` has. */
function named({ variables = {} }: TableSchema, find: (variable: string) => Outcome | false): Named[] {
  return Object.entries(variables).flatMap(([variable, { nems, description, unit }]) => {
    const outcome = nems && find(variable);
    return outcome ? [{ region: "US", nems, description, unit, ...outcome }] : [];
  });
}

function ofNation(schema: TableSchema, { has, get }: Lookup<Outcome>): Named[] {
  return named(schema, (variable) => has(variable) && get(variable));
}

function everywhere(series: (region: string) => Omit<Named, "region">[]): Named[] {
  return [...DIVISIONS, NATION].flatMap((region, r) =>
    series(region).map((one) => ({ ...one, region: REGION_CODES[r] })),
  );
}

const isInCommonBlock = ({ nems }: Named): boolean => nems.startsWith("MC_");

export function economyOf({ national }: Results): Named[] {
  return ofNation(nationalResult, outcomesOf(national, "variable")).filter(isInCommonBlock);
}

export function trucksOf({ vehicles }: Results): Named[] {
  return ofNation(vehiclesResult, outcomesOf(vehicles, "variable")).filter(({ nems }) =>
    nems.startsWith("MC_VEHICLES"),
  );
}

export function energyOf({ energy, ratios }: Results): Named[] {
  const ratio = pathsOf(ratios, "ratio", "variable").get;
  return [
    ...named(modelInputs, (variable) => ({ baseline: overYears(() => 1), value: ratio(variable) })),
    ...ofNation(energyResult, outcomesOf(energy, "variable")),
  ];
}

/** Incomes, prices, people and housing, by region. */
export function activityOf({ regional }: Results): Named[] {
  const { get } = outcomesOf(regional, "region", "variable");
  return everywhere((region) => named(regionalResult, (variable) => get(region, variable))).filter(isInCommonBlock);
}

export function outputOf({ bySector }: Results, names: readonly (readonly [nems: string, sector: string])[]): Named[] {
  const { get } = outcomesOf(bySector, "region", "variable", "sector");
  return everywhere((region) =>
    names.map(([nems, sector]) => ({
      nems,
      description: `Output: ${sector}`,
      unit: UNITS.fixedDollars,
      ...get(region, "output", sector),
    })),
  );
}

export function jobsOf(
  { bySector }: Results,
  names: readonly (readonly [nems: string, sectors: readonly string[]])[],
): Named[] {
  const { get } = outcomesOf(bySector, "region", "variable", "sector");
  return everywhere((region) =>
    names.map(([nems, sectors]) => ({
      nems,
      description: `Jobs: ${sectors.join(", ")}`,
      unit: UNITS.jobs,
      ...totalOf(sectors.map((sector) => get(region, "jobs", sector))),
    })),
  );
}

export function floorspaceOf({ buildings }: Results, nameOf: (type: string) => string): Named[] {
  const { get } = outcomesOf(buildings, "region", "building_type", "variable");
  return everywhere((region) =>
    ["total", ...BUILDING_TYPES].map((type) => ({
      nems: nameOf(type),
      description: `Floorspace: ${type}`,
      unit: unitIn(buildingsResult, "floorspace"),
      ...get(region, type, "floorspace"),
    })),
  );
}
