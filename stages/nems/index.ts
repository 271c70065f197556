import * as z from "zod";
import { defineStage, type TablesOf } from "../../pipeline/stage.js";
import { tableFromSeries } from "../../schemas/arrow/build.js";
import { type Outcome, outcomesOf, totalOf } from "../../schemas/arrow/outcome.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import { type TableSchema, unitIn } from "../../schemas/arrow/table.js";
import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { JOB_SECTORS, nemsCode, SECTORS } from "../../schemas/dimensions/sectors.js";
import { UNITS } from "../../schemas/dimensions/units.js";
import { overYears } from "../../schemas/dimensions/years.js";
import { BUILDING_TYPES, buildingsResult, floorspaceCode } from "../../schemas/tables/buildings.js";
import { modelInputs } from "../../schemas/tables/drivers.js";
import { energyResult } from "../../schemas/tables/energy.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { NEMS_GROUPS, type NemsGroup } from "../../schemas/tables/nems.js";
import { regionalIndustryResult, regionalResult } from "../../schemas/tables/regional.js";
import { vehiclesResult } from "../../schemas/tables/vehicles.js";
import { COMMON, JOB_GROUPS, OUTPUT_SUMS, REGION_CODES, UNNAMED_JOBS, UNNAMED_OUTPUT } from "./names.js";

interface Named extends Outcome {
  readonly region: string;
  readonly nems: string;
  readonly description: string;
  readonly unit: string;
}

const INPUTS = {
  energy: energyResult,
  ratios: modelInputs,
  national: nationalResult,
  regional: regionalResult,
  bySector: regionalIndustryResult,
  buildings: buildingsResult,
  vehicles: vehiclesResult,
};

export default defineStage({
  name: "nems",
  description: "Regroups the results as NEMS writes them",
  inputs: INPUTS,
  outputs: NEMS_GROUPS,
  parameters: z.strictObject({}),
  run(inputs) {
    const tables = Object.entries(groupsOf(inputs)).map(([name, series]) => [
      name,
      tableFromSeries(NEMS_GROUPS[name as NemsGroup], series),
    ]);
    return Object.fromEntries(tables);
  },
});

/** The variables of a table that have a NEMS name, and that `find` has. */
function named({ variables = {} }: TableSchema, find: (variable: string) => Outcome | false, region = "US"): Named[] {
  return Object.entries(variables).flatMap(([variable, { nems, description, unit }]) => {
    const outcome = nems && find(variable);
    return outcome ? [{ region, nems, description, unit, ...outcome }] : [];
  });
}

function membersOf(group: string): string[] {
  const [, kind, first, last = first] = /^EMP(\D+)(\d+)(?:T(\d+))?$/.exec(group) ?? [];
  const at = (number: string): number => JOB_SECTORS.findIndex((sector) => nemsCode(sector) === kind + number);
  return kind ? JOB_SECTORS.slice(at(first), at(last) + 1) : ["total_nonfarm"];
}

function groupsOf(inputs: TablesOf<typeof INPUTS>): Record<NemsGroup, Named[]> {
  const [energy, national, vehicles] = [inputs.energy, inputs.national, inputs.vehicles].map((table) => {
    const { has, get } = outcomesOf(table as typeof inputs.national, "variable");
    return (variable: string): Outcome | false => has(variable) && get(variable);
  });
  const regional = outcomesOf(inputs.regional, "region", "variable").get;
  const bySector = outcomesOf(inputs.bySector, "region", "variable", "sector").get;
  const buildings = outcomesOf(inputs.buildings, "region", "building_type", "variable").get;
  const ratios = pathsOf(inputs.ratios, "ratio", "variable").get;
  const everywhere = (series: (region: string) => Omit<Named, "region">[]): Named[] =>
    [...DIVISIONS, NATION].flatMap((region, r) => series(region).map((one) => ({ ...one, region: REGION_CODES[r] })));

  const outputOf = (names: readonly (readonly [nems: string, sector: string])[]): Named[] =>
    everywhere((region) =>
      names.map(([nems, sector]) => ({
        nems,
        description: `Output: ${sector}`,
        unit: UNITS.fixedDollars,
        ...bySector(region, "output", sector),
      })),
    );
  const jobsOf = (names: readonly (readonly [nems: string, sectors: readonly string[]])[]): Named[] =>
    everywhere((region) =>
      names.map(([nems, sectors]) => ({
        nems,
        description: `Jobs: ${sectors.join(", ")}`,
        unit: UNITS.jobs,
        ...totalOf(sectors.map((sector) => bySector(region, "jobs", sector))),
      })),
    );
  const floorspaceOf = (nameOf: (type: string) => string): Named[] =>
    everywhere((region) =>
      ["total", ...BUILDING_TYPES].map((type) => ({
        nems: nameOf(type),
        description: `Floorspace: ${type}`,
        unit: unitIn(buildingsResult, "floorspace"),
        ...buildings(region, type, "floorspace"),
      })),
    );

  const industrial = SECTORS.filter((sector) => nemsCode(sector).startsWith("IND"));
  const numbered = (stem: string, sectors: readonly string[]) =>
    sectors.map((sector, i) => [`${stem}(${i + 1})`, sector] as const);
  const isCommonBlock = ({ nems }: Named): boolean => nems.startsWith("MC_");
  const ofNation = named(nationalResult, national).filter(isCommonBlock);
  const activity = everywhere((region) => named(regionalResult, (variable) => regional(region, variable))).filter(
    isCommonBlock,
  );
  const trucks = named(vehiclesResult, vehicles).filter(({ nems }) => nems.startsWith("MC_VEHICLES"));
  const ofDivisions = [
    ...activity,
    ...floorspaceOf(floorspaceCode),
    ...jobsOf(JOB_GROUPS.map((group, i) => [`MC_EMPNA(${i + 1})`, membersOf(group)])),
    ...outputOf(numbered("MC_REVIND", industrial)),
  ];
  const services = outputOf(numbered("MC_REVSER", SECTORS.slice(industrial.length)));
  const onlyNational = ofNation.filter(({ nems }) => !activity.some((one) => one.nems === nems));
  return {
    MC_NATIONAL: ofNation,
    MC_INDUSTRIAL: outputOf([
      ...numbered("MC_REVIND", [...industrial, ...OUTPUT_SUMS]),
      ...UNNAMED_OUTPUT.map((total) => [total, total] as const),
    ]),
    MC_EMPLOYMENT: jobsOf([
      ...JOB_SECTORS.map((sector) => [`EMP${nemsCode(sector)}`, [sector]] as const),
      ...UNNAMED_JOBS.map((total) => [total, [total]] as const),
    ]).filter(({ region }) => region === "US"),
    MC_VEHICLES: [...trucks, ...ofNation.filter(({ nems }) => nems === "MC_SUVTL")],
    MC_REGIONAL: ofDivisions,
    MC_REGMAC: activity.map((one) => ({ ...one, nems: one.nems.slice("MC_".length) })),
    MC_COMMFLR: floorspaceOf((type) => (type === "total" ? "SUM" : type.toUpperCase())),
    MC_REGEMP: jobsOf(JOB_GROUPS.map((group) => [group, membersOf(group)])),
    MC_REGIO: outputOf(industrial.map((sector) => [`REV${nemsCode(sector)}`, sector])),
    MC_COMMON: [...onlyNational, ...trucks, ...ofDivisions, ...services].filter(({ nems }) =>
      COMMON.includes(nems.replace(/^MC_|\(.*/g, "")),
    ),
    MC_ENERGY: [
      ...named(modelInputs, (variable) => ({ baseline: overYears(() => 1), value: ratios(variable) })),
      ...named(energyResult, energy),
    ],
  };
}
