import { BY_ROW, column, defineTable } from "../arrow/table.js";

const COLUMNS = {
  region: column.label(),
  nems: column.label(),
  description: column.label(),
  year: column.year(),
  unit: column.label(),
  baseline: column.number(BY_ROW),
  value: column.number(BY_ROW),
};

const group = (name: string, description: string) =>
  defineTable({ name, description, columns: COLUMNS, keys: ["region", "nems", "year"] });

/** The results in the groups of MAM 2008, Appendix B, under its names for variables and regions. */
export const NEMS_GROUPS = {
  MC_NATIONAL: group("MC_NATIONAL", "Table B5: the national economy"),
  MC_INDUSTRIAL: group("MC_INDUSTRIAL", "Table B6: industrial output by division"),
  MC_EMPLOYMENT: group("MC_EMPLOYMENT", "Table B7: jobs by sector"),
  MC_VEHICLES: group("MC_VEHICLES", "Table B8: light trucks by size class"),
  MC_REGIONAL: group("MC_REGIONAL", "Table B9: activity, floorspace, jobs and output by division"),
  MC_REGMAC: group("MC_REGMAC", "Table B10: activity by division"),
  MC_COMMFLR: group("MC_COMMFLR", "Table B11: floorspace by division"),
  MC_REGEMP: group("MC_REGEMP", "Table B12: jobs by division"),
  MC_REGIO: group("MC_REGIO", "Table B13: industrial output by division"),
  MC_COMMON: group("MC_COMMON", "Table B14: what other NEMS modules read"),
  MC_ENERGY: group("MC_ENERGY", "Table B3: the energy inputs, and the NEMS series behind them"),
};
export type NemsGroup = keyof typeof NEMS_GROUPS;
