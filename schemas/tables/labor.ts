import { defineMatrix } from "../arrow/matrix.js";
import { defineResult } from "../arrow/outcome.js";
import { column, defineTable, type Variable } from "../arrow/table.js";
import { UNITS } from "../dimensions/units.js";

const people = (description: string): Variable => ({ unit: UNITS.people, description });

export const cohortRates = defineMatrix(
  "cohort_rates",
  "Each cohort's people, its rates of death and birth with their trends, and its part of migration",
  "by column",
);

export const populationResult = defineResult({
  name: "population",
  description: "People at mid-year, by sex and single year of age",
  dimensions: ["sex", "age"],
  startsAtBase: true,
  variables: { population: people("Social Security area population: residents, the territories and some abroad") },
});

export const laborForceResult = defineResult({
  name: "labor_force",
  description: "Labor supply by sex and age, before it responds to wages and to the business cycle",
  dimensions: ["sex", "age"],
  startsAtBase: true,
  variables: {
    labor_force: people("Civilian labor force"),
    civilian_population: people("Civilians outside institutions"),
    participation_rate: { unit: UNITS.percent, description: "Their share in the labor force", differenceOnly: true },
  },
});

const ratio = (description: string): Variable => ({ unit: "ratio to baseline", description });

export const demography = defineTable({
  name: "demography",
  description: "What the economy reads of population and participation. It is empty while they are at baseline",
  columns: { variable: column.label(), year: column.year(), ratio: column.number("ratio to baseline") },
  keys: ["variable", "year"],
  variables: {
    population: ratio("People of all ages"),
    adults: ratio("People aged 16 and over"),
    participation: ratio("Labor force per head of population"),
    household_formation: ratio("Housing starts, with the homes that extra adults need"),
  },
});

export const hoursResult = defineResult({
  name: "hours",
  description: "Hours and productivity of wage and salary workers, by sector",
  dimensions: ["sector"],
  startsAtBase: true,
  variables: {
    hours: { unit: "billion hours", description: "Hours paid" },
    weekly_hours: { unit: "hours a week", description: "Average week" },
    productivity: { unit: "2017 $ an hour", description: "Gross output an hour" },
  },
});

export const staffingGroups = defineMatrix(
  "staffing_groups",
  "What each payroll job in a sector brings to each major group of occupations",
  "by row",
);
export const staffingDetail = defineMatrix(
  "staffing_detail",
  "Each occupation's share of each sector's payroll jobs, with its pay, separations and work off payrolls",
  "by column",
);

const perYear = (description: string): Variable => ({ unit: "million jobs a year", description });

const OCCUPATION_VARIABLES = {
  jobs: { unit: UNITS.jobs, description: "All jobs: on payrolls, self-employed and in private homes" },
  payroll_jobs: { unit: UNITS.jobs, description: "The jobs that the employment table counts" },
  wage_bill: { unit: UNITS.currentDollars, description: "Straight-time pay of payroll jobs" },
  separations: perYear("Workers who leave the occupation or the labor force"),
  openings: { ...perYear("Separations plus the year's growth"), differenceOnly: true },
};

export const occupationsResult = defineResult({
  name: "occupations",
  description: "Jobs, pay and openings in 22 major groups of occupations",
  dimensions: ["occupation"],
  startsAtBase: true,
  variables: OCCUPATION_VARIABLES,
});

export const occupationsDetail = defineResult({
  name: "occupations_detail",
  description: "Jobs, pay and openings in each detailed occupation, with its SOC code",
  dimensions: ["occupation", "code"],
  startsAtBase: true,
  variables: OCCUPATION_VARIABLES,
});
