import { regress } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { COHORTS, type Cohort, isIn, OLDEST, WORKING_AGES } from "../../schemas/dimensions/cohorts.js";
import { BASE_YEAR, LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import type { Annual } from "../common/annual.js";
import { assumed, type Coefficient, computed, published } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { householdCount } from "../households/index.js";

const OUTLOOK = "CBO, demographic outlook of September 2025";
const MIGRATION = "labor/cbo_2025_migration_by_age_sex.csv";
const PROJECTION = yearsFrom(BASE_YEAR + 1, LAST_YEAR);
const [YOUNGEST_MOTHER, OLDEST_MOTHER] = [14, 49];

const ageCode = (age: number): string => (age < OLDEST ? String(age) : `${OLDEST}+`);

/** CBO's Social Security area population at mid-year, in millions. */
export function midYearPeople(data: DataFolder, { sex, age }: Cohort): Annual {
  const count = data.long(
    "labor/cbo_2025_social_security_area_population.csv",
    ["age", "sex"],
    "number_of_people",
  )(ageCode(age), sex);
  return (year) => (count(year) + count(year + 1)) / 2e6;
}

/** In millions, by age at the year's end. CBO gives age at its start. */
function migrants(data: DataFolder, flow: string, { sex, age }: Cohort): Annual {
  const aged = (start: number): Annual => data.long(MIGRATION, ["age", "sex"], flow)(ageCode(start), sex);
  return (year) => (aged(age - 1)(year) + (age === OLDEST ? aged(age)(year) : 0)) / 1e6;
}

const allMigrants =
  (data: DataFolder, flow: string): Annual =>
  (year) =>
    sumBy(COHORTS, (cohort) => migrants(data, flow, cohort)(year));

/** The base year's level and the yearly growth of an exponential curve through rates per thousand. */
function curve(perThousand: Annual): readonly [number, number] {
  const { estimates } = regress(
    PROJECTION.map((year) => Math.log(Math.max(1e-6, perThousand(year) / 1000))),
    PROJECTION.map((year) => [1, year - BASE_YEAR]),
  );
  return [Math.exp(estimates[0].value), estimates[1].value];
}

/** The table `cohort_rates`: curves and age profiles fitted to CBO's projections. */
export function cohortMatrix(data: DataFolder): Cells {
  const deaths = data.long("labor/cbo_2025_mortality_rates.csv", ["age", "sex"], "deaths_per_1000_people");
  const births = data.long("labor/cbo_2025_fertility_rates.csv", ["age", "place_of_birth"], "births_per_1000_females");
  const totals = Object.fromEntries(
    ["immigration", "emigration"].map((flow) => [flow, sumBy(PROJECTION, allMigrants(data, flow))]),
  );
  const rows = new Map(
    COHORTS.map((cohort) => {
      const { sex, age, name } = cohort;
      // Those aged 100 and over are about 101 on average.
      const [mortality, mortality_trend] = curve(deaths(age < OLDEST ? age : OLDEST + 1, sex));
      const isMother = sex === "female" && age >= YOUNGEST_MOTHER && age <= OLDEST_MOTHER;
      const [fertility, fertility_trend] = isMother ? curve(births(age, "all")) : [0, 0];
      const [immigrants, emigrants] = Object.entries(totals).map(
        ([flow, total]) => sumBy(PROJECTION, migrants(data, flow, cohort)) / total,
      );
      const people = midYearPeople(data, cohort)(BASE_YEAR);
      const row: Record<string, number> = {
        people,
        mortality,
        mortality_trend,
        fertility,
        fertility_trend,
        immigrants,
        emigrants,
      };
      return [name, row];
    }),
  );
  return {
    rows: [...rows.keys()],
    columns: Object.keys(rows.get(COHORTS[0].name) ?? {}),
    get: (row, column) => rows.get(row)?.[column] as number,
  };
}

export function migrationCoefficients(data: DataFolder): Coefficient[] {
  return Object.entries({ immigrants: "immigration", emigrants: "emigration" }).flatMap(([name, flow]) =>
    yearsFrom(BASE_YEAR, LAST_YEAR).map((year) =>
      computed(`${name}.${year}`, allMigrants(data, flow)(year), "million people", `${OUTLOOK}, summed over ages`),
    ),
  );
}

const OBSERVED = BASE_YEAR + 1;

export function participationCoefficients(data: DataFolder): Coefficient[] {
  const rates = data.long("labor/ep_2025_35_table_3_3_participation.csv", ["sex", "age_group"], "lfpr_pct");
  const civilians = data.long(
    "labor/cbo_2025_civilian_noninstitutional_population_bls_basis.csv",
    ["age", "sex"],
    "number_of_people",
  );
  const table = "BLS Employment Projections, table 3.3";
  return [
    ...WORKING_AGES.flatMap((group) => {
      const name = `${group.sex}.${group.age}`;
      const rate = rates(group.sex, group.age.replace("over", "older").replaceAll("_", " "));
      const trend = (kind: string, years: number): Coefficient =>
        computed(
          `${kind}_trend.${name}`,
          (rate(OBSERVED) - rate(OBSERVED - years)) / years,
          "points a year",
          `${table}, ${OBSERVED - years}-${OBSERVED}`,
        );
      const members = COHORTS.filter((cohort) => isIn(group, cohort));
      const share =
        sumBy(members, ({ sex, age }) => civilians(ageCode(age), sex)(OBSERVED) / 1e6) /
        sumBy(members, (cohort) => midYearPeople(data, cohort)(OBSERVED));
      return [
        published(`participation.${name}`, rate(OBSERVED), "percent", `${table}, ${OBSERVED}`),
        trend("recent", 10),
        trend("long", 20),
        computed(`civilian_share.${name}`, share, "share", `${OUTLOOK}, ${OBSERVED}`),
      ];
    }),
    published("recent_weight", 0.9, "share kept a year", "BLS Bulletin 2112 (1982), ch. 2, eq. 1"),
    published("trend_years", 24, "years", "BLS Bulletin 2112 (1982), ch. 2, eq. 2"),
    householdCount(data),
    assumed("housing_speed", 0.2, "share a year", "Builders take about five years to catch up with households"),
  ];
}
