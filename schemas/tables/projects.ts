import { defineMatrix } from "../arrow/matrix.js";
import { defineResult } from "../arrow/outcome.js";
import { BY_ROW, column, defineTable, type Variable } from "../arrow/table.js";
import type { Asset } from "../dimensions/assets.js";
import { UNITS } from "../dimensions/units.js";

export const PHASES = ["building", "operating"] as const;
export type Phase = (typeof PHASES)[number];

export const GROSS_EFFECTS = ["direct", "indirect", "induced"] as const;

/** Stands for the kind, state or sector of a project that has none. */
export const UNSTATED = "none";

export const projectInput = defineTable({
  name: "project_input",
  description: "The scenario's projects, with a row for each figure, such as credit, spend.2027 or shares.machinery",
  columns: {
    project: column.label(),
    kind: column.label(),
    region: column.label(),
    sector: column.label(),
    figure: column.label(),
    value: column.number("the figure's unit"),
  },
  keys: ["project", "figure"],
});

export const industryLabor = defineMatrix(
  "industry_labor",
  "Each industry's part of its sector's jobs, its pay for a dollar of output, and each occupation's part of its jobs",
  "share",
);

const BY_YEAR = { variable: column.label(), year: column.year(), unit: column.label(), value: column.number(BY_ROW) };
const dollars = (description: string): Variable => ({ unit: UNITS.baseYearDollars, description });

/** The assets that projects buy. */
export const PROJECT_ASSETS = [
  "power_communication",
  "factories",
  "commercial_other",
  "computers_communications",
  "power_equipment",
  "general_machinery",
] as const satisfies readonly Asset[];
export type ProjectAsset = (typeof PROJECT_ASSETS)[number];

const FLOWS = {
  imports: dollars("What projects and their suppliers buy abroad"),
  goods_exports: dollars("Goods that plants sell abroad, or in place of imports. Fuels are left out"),
  service_exports: dollars("The same, of services"),
  surplus: dollars("What plants' output is worth, less their purchases, energy and pay"),
  wear: dollars("Their depreciation"),
  credit: dollars("What the federal budget pays toward building them"),
};
export type ProjectFlow = keyof typeof FLOWS | ProjectAsset;

/** This table and the next two leave out what is zero throughout. */
export const projectFlows = defineTable({
  name: "project_flows",
  description: "What all projects do to the national accounts",
  columns: BY_YEAR,
  keys: ["variable", "year"],
  variables: {
    ...Object.fromEntries(PROJECT_ASSETS.map((asset) => [asset, dollars(`Investment: ${asset}`)])),
    ...FLOWS,
  },
});

const STAFF = { unit: UNITS.jobs, description: "The plants' own jobs" };

export const projectOrders = defineTable({
  name: "project_orders",
  description: "What all projects add to the nation's industries, beyond what energy quantities call for",
  columns: { industry: column.label(), ...BY_YEAR },
  keys: ["industry", "variable", "year"],
  variables: {
    orders: dollars("Bought from its US producers"),
    imports: dollars("Its kind of goods, bought abroad"),
    own_output: {
      unit: "share of its sector's baseline",
      description: "The plants' own output, which calls for no other jobs or inputs",
    },
    staff: STAFF,
  },
});

export const projectSites = defineTable({
  name: "project_sites",
  description: "What projects buy, make and employ in each state",
  columns: { region: column.label(), sector: column.label(), ...BY_YEAR },
  keys: ["region", "sector", "variable", "year"],
  variables: {
    purchases: dollars("Bought from US suppliers, in this state or another"),
    sales: dollars("Work on site, with the sector's usual jobs and inputs"),
    own_output: dollars("The plants' own output, which calls for no other jobs or inputs"),
    own_product: dollars("Their value added"),
    own_pay: dollars("Their pay"),
    staff: STAFF,
  },
});

const gross = (unit: string, description: string): Variable => ({ unit, description, differenceOnly: true });
const JOBS = gross(UNITS.jobs, "Payroll jobs, full and part time");

export const projectsResult = defineResult({
  name: "projects",
  description: "Each project's gross effects in the nation, as impact studies count them",
  dimensions: ["project", "phase", "effect"],
  startsAtBase: true,
  variables: {
    jobs: JOBS,
    earnings: gross(UNITS.chainedDollars, "Wages, salaries and benefits"),
    output: gross(UNITS.chainedDollars, "Gross output"),
    real_gdp: gross(UNITS.chainedDollars, "Value added"),
  },
});

/** The row of `project_spending` that holds what is bought abroad. */
export const ABROAD = "imports";

export const projectSpending = defineResult({
  name: "project_spending",
  description: "What the projects in each state buy from each US sector and from abroad, energy apart",
  dimensions: ["region", "phase", "sector"],
  startsAtBase: true,
  variables: { spending: gross(UNITS.baseYearDollars, "Purchases") },
});

export const projectOccupations = defineResult({
  name: "project_occupations",
  description: "The direct jobs of all projects, by occupation",
  dimensions: ["phase", "occupation"],
  startsAtBase: true,
  variables: { jobs: JOBS },
});

/** What a run with projects gives, beside the usual tables. */
export const PROJECT_RESULTS = [projectsResult, projectSpending, projectOccupations] as const;
