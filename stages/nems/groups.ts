import { JOB_SECTORS, nemsCode, SECTORS } from "../../schemas/dimensions/sectors.js";
import { floorspaceCode } from "../../schemas/tables/buildings.js";
import type { NemsGroup } from "../../schemas/tables/nems.js";
import { COMMON, JOB_GROUPS, OUTPUT_SUMS, UNNAMED_JOBS, UNNAMED_OUTPUT } from "./names.js";
import {
  activityOf,
  economyOf,
  energyOf,
  floorspaceOf,
  jobsOf,
  type Named,
  outputOf,
  type Results,
  trucksOf,
} from "./series.js";

const INDUSTRIAL = SECTORS.filter((sector) => nemsCode(sector).startsWith("IND"));
const SERVICES = SECTORS.slice(INDUSTRIAL.length);

/** The series of each group in MAM 2008, Appendix B. */
export function groupsOf(results: Results): Record<NemsGroup, Named[]> {
  const economy = economyOf(results);
  const activity = activityOf(results);
  const trucks = trucksOf(results);
  const regional = [...activity, ...sectorsByDivision(results)];
  const onlyNational = economy.filter(({ nems }) => !activity.some((one) => one.nems === nems));
  const services = outputOf(results, numbered("MC_REVSER", SERVICES));
  return {
    MC_NATIONAL: economy,
    MC_INDUSTRIAL: industrialOutput(results),
    MC_EMPLOYMENT: nationalJobs(results),
    MC_VEHICLES: [...trucks, ...economy.filter(({ nems }) => nems === "MC_SUVTL")],
    MC_REGIONAL: regional,
    MC_REGMAC: activity.map((one) => ({ ...one, nems: one.nems.slice("MC_".length) })),
    MC_COMMFLR: floorspaceOf(results, (type) => (type === "total" ? "SUM" : type.toUpperCase())),
    MC_REGEMP: jobGroups(results, (group) => group),
    MC_REGIO: outputOf(
      results,
      INDUSTRIAL.map((sector) => [`REV${nemsCode(sector)}`, sector]),
    ),
    MC_COMMON: [...onlyNational, ...trucks, ...regional, ...services].filter(isReadByOtherModules),
    MC_ENERGY: energyOf(results),
  };
}

function numbered(stem: string, sectors: readonly string[]): [nems: string, sector: string][] {
  return sectors.map((sector, i) => [`${stem}(${i + 1})`, sector]);
}

function industrialOutput(results: Results): Named[] {
  return outputOf(results, [
    ...numbered("MC_REVIND", [...INDUSTRIAL, ...OUTPUT_SUMS]),
    ...UNNAMED_OUTPUT.map((total) => [total, total] as const),
  ]);
}

function nationalJobs(results: Results): Named[] {
  return jobsOf(results, [
    ...JOB_SECTORS.map((sector) => [`EMP${nemsCode(sector)}`, [sector]] as const),
    ...UNNAMED_JOBS.map((total) => [total, [total]] as const),
  ]).filter(({ region }) => region === "US");
}

function sectorsByDivision(results: Results): Named[] {
  return [
    ...floorspaceOf(results, floorspaceCode),
    ...jobGroups(results, (_, i) => `MC_EMPNA(${i + 1})`),
    ...outputOf(results, numbered("MC_REVIND", INDUSTRIAL)),
  ];
}

function jobGroups(results: Results, nameOf: (group: string, position: number) => string): Named[] {
  return jobsOf(
    results,
    JOB_GROUPS.map((group, i) => [nameOf(group, i), membersOf(group)]),
  );
}

function membersOf(group: string): string[] {
  const [, kind, first, last = first] = /^EMP(\D+)(\d+)(?:T(\d+))?$/.exec(group) ?? [];
  const at = (number: string): number => JOB_SECTORS.findIndex((sector) => nemsCode(sector) === kind + number);
  return kind ? JOB_SECTORS.slice(at(first), at(last) + 1) : ["total_nonfarm"];
}

function isReadByOtherModules({ nems }: Named): boolean {
  return COMMON.includes(nems.replace(/^MC_|\(.*/g, ""));
}
