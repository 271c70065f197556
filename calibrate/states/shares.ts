import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { COHORTS } from "../../schemas/dimensions/cohorts.js";
import { STATES, type State } from "../../schemas/dimensions/states.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { OUTLOOK_YEARS } from "../../schemas/tables/states.js";
import { OLDER_JOBS_END } from "../employment/history.js";
import { type ByState, netOf, type States } from "../regional/states.js";
import { type Block, type Measure, matrixFrom, ofNation } from "./measure.js";
import type { SectorPlaces } from "./sectors.js";

const CHANGE = "regional/population/components_of_change_2010_2025.csv";
const OLDEST_COUNTED = 85;
// Incomes by kind are from the last year before the pandemic's benefits.
const INCOME_YEAR = 2019;

/** People by sex and age. The last age counted stands for all older ones. */
function residents({ data }: States, { fips }: State, sex: string, age: number, year: number): number {
  return data.wide(
    "regional/population/resident_age_sex_2020_2024.csv",
    "fips",
    "SEX",
    "AGE",
  )(
    fips,
    sex === "male" ? 1 : 2,
    Math.min(age, OLDEST_COUNTED),
  )(year);
}

export function stateCohortMatrix(states: States): Cells {
  const shares = new Map(
    COHORTS.map(({ sex, age, name }) => [name, ofNation((state) => residents(states, state, sex, age, BASE_YEAR))]),
  );
  return matrixFrom(Object.fromEntries(shares));
}

/** The table `state_shares`, and the source of each of its columns. `rates` is `cohort_rates`. */
export function stateShareMatrix(
  states: States,
  places: SectorPlaces,
  rates: Cells,
): { shares: Cells; sources: Record<"name" | "source", string>[] } {
  const blocks: Block[] = [
    ...places.all.map(({ sector, variable, source }) => ({
      source,
      columns: { [`${variable}.${sector}`]: places.share(sector, variable) },
    })),
    {
      source: "The industry's part of its sector's payroll, over the nation's: County Business Patterns 2021",
      columns: Object.fromEntries([...places.industryMix()].map(([{ name }, mix]) => [`mix.${name}`, mix])),
    },
    ...places.energy.blocks(),
    ...accountBlocks(states),
    ...peopleBlocks(states, rates),
  ];
  return {
    shares: matrixFrom(Object.assign({}, ...blocks.map(({ columns }) => columns))),
    sources: blocks.flatMap(({ source, columns }) => Object.keys(columns).map((name) => ({ name, source }))),
  };
}

function accountBlocks(states: States): Block[] {
  const { data } = states;
  const people = states.bea("SAINC1_1929_2024", 2);
  /** As measured in `year`, and then with the state's people. */
  const latest = (level: ByState, year: number): Measure =>
    ofNation(({ fips }) => (level(fips)(year) * people(fips)(BASE_YEAR)) / people(fips)(year));
  const summary = (line: number): ByState => states.bea("SASUMMARY_1998_2024", line);
  const income =
    (...lines: number[]): Measure =>
    ({ fips }) =>
      netOf(lines, (line) => states.bea("SAINC4_1929_2021", line))(fips)(INCOME_YEAR) /
      states.bea("SAINC4_1929_2021", 10)(fips)(INCOME_YEAR);
  const laus = (column: string): ByState =>
    data.long("regional/population/laus_annual_1976_2024.csv", ["fips"], column);
  const permits = data.long("regional/housing/building_permits_1980_2024.csv", ["area"], "units_1");
  return [
    {
      source: `BEA's state accounts for ${BASE_YEAR}. Consumption is of ${BASE_YEAR - 1} and wages of ${OLDER_JOBS_END}, moved with population`,
      columns: {
        real_gdp: latest(summary(1), BASE_YEAR),
        personal_income: latest(states.bea("SAINC1_1929_2024", 1), BASE_YEAR),
        real_disposable_income: latest(summary(6), BASE_YEAR),
        consumption: latest(summary(7), BASE_YEAR - 1),
        wages_and_salaries: latest(states.bea("SAINC7N_1998_2021", 50), OLDER_JOBS_END),
        taxes: ({ fips }) => 1 - summary(6)(fips)(BASE_YEAR) / summary(5)(fips)(BASE_YEAR),
      },
    },
    {
      source: `Parts of personal income: BEA's state accounts for ${INCOME_YEAR}`,
      columns: {
        earnings: income(50, 60, -36),
        proprietors: income(70),
        residence: income(42),
        property: income(46),
        transfers: income(47),
      },
    },
    {
      source: `BLS's Local Area Unemployment Statistics, ${BASE_YEAR}`,
      columns: {
        labor_force: latest(laus("labor_force"), BASE_YEAR),
        jobs_per_head: ({ fips }) => laus("employment")(fips)(BASE_YEAR) / people(fips)(BASE_YEAR),
      },
    },
    {
      source:
        "Proxy: the Census Bureau's single-family permits, and a home for each thousand people for repairs and flats",
      columns: { home_building: ofNation(({ fips }) => permits(fips)(BASE_YEAR) + people(fips)(BASE_YEAR) / 1000) },
    },
  ];
}

function peopleBlocks(states: States, rates: Cells): Block[] {
  const [people, outlook] = [states.bea("SAINC1_1929_2024", 2), states.projected("total")];
  const change = (column: string, { fips }: State): number =>
    states.data.long(CHANGE, ["vintage", "fips"], column)(BASE_YEAR, fips)(BASE_YEAR);
  const cohorts = stateCohortMatrix(states);
  const expected = (rate: string, { code }: State): number =>
    sumBy(COHORTS, ({ name }) => rates.get(name, rate) * rates.get(name, "people") * cohorts.get(code, name));
  /** Events against those that the nation's rates would give at the state's ages. */
  const relative = (column: string, rate: string): Measure => {
    const [found, usual] = [ofNation((state) => change(column, state)), ofNation((state) => expected(rate, state))];
    return (state) => found(state) / usual(state);
  };
  // Those aged 65 to 79 a year later, against the same cohorts in the nation, and with the state's own mortality.
  const [mortality, retiredAges] = [relative("DEATHS", "mortality"), yearsFrom(65, 79)];
  const retired = (areas: readonly State[], older: number): number =>
    sumBy(areas, (state) =>
      sumBy(["male", "female"], (sex) =>
        sumBy(retiredAges, (age) => residents(states, state, sex, age + older, BASE_YEAR - 1 + older)),
      ),
    );
  const survival = retired(STATES, 1) / retired(STATES, 0);
  return [
    {
      source: `BEA's population for ${BASE_YEAR}, growing as the Weldon Cooper Center projects`,
      columns: Object.fromEntries(
        OUTLOOK_YEARS.map((year) => [
          `population.${year}`,
          ofNation(({ fips }) => (people(fips)(BASE_YEAR) * outlook(fips)(year)) / outlook(fips)(BASE_YEAR)),
        ]),
      ),
    },
    {
      source: `The Census Bureau's estimates by age and components of change, ${BASE_YEAR}. Vital rates are over the nation's at the same ages`,
      columns: {
        fertility: relative("BIRTHS", "fertility"),
        mortality,
        immigration: ofNation((state) => change("INTERNATIONALMIG", state)),
        net_migration: (state) => change("DOMESTICMIG", state) / 1e6,
        retired_migration: (state) =>
          retired([state], 1) / retired([state], 0) - (1 - mortality(state) * (1 - survival)),
      },
    },
  ];
}
