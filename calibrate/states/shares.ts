import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { COHORTS } from "../../schemas/dimensions/cohorts.js";
import { CONSUMER_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { JOB_SECTORS, type JobSector, ROOTED, SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { STATE_CODES, STATES, type State } from "../../schemas/dimensions/states.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { OUTLOOK_YEARS } from "../../schemas/tables/states.js";
import { WELL_PRODUCTS } from "../../stages/common/wellhead.js";
import type { Baselines } from "../baselines.js";
import { OLDER_JOBS_END } from "../employment/history.js";
import { SEDS_LAST_YEAR, sedsCode } from "../energy/use.js";
import { STATE_LINES } from "../regional/codes.js";
import { PRODUCTION_CODES } from "../regional/energy.js";
import { businessPatterns } from "../regional/shares.js";
import { type ByState, netOf, type States } from "../regional/states.js";

type Measure = (state: State) => number;

const CHANGE = "regional/population/components_of_change_2010_2025.csv";
const OLDEST_COUNTED = 85;
// Incomes by kind are from the last year before the pandemic's benefits.
const INCOME_YEAR = 2019;
/** Federal waters go to the state that serves them. */
const OFFSHORE: Readonly<Record<string, string>> = { LA: "X3", CA: "X5" };

function ofNation(level: Measure): Measure {
  const levels = new Map(STATES.map((state) => [state, level(state)]));
  const total = sumBy(levels.values(), Number);
  return (state) => (levels.get(state) as number) / total;
}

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

function matrixFrom(columns: Readonly<Record<string, Measure>>): Cells {
  return {
    rows: STATE_CODES,
    columns: Object.keys(columns),
    get: (code, column) => columns[column](STATES[STATE_CODES.indexOf(code)]),
  };
}

/** The table `state_shares`. `rates` is `cohort_rates`. */
export function stateShareMatrix(states: States, energy: Baselines["energy"], rates: Cells): Cells {
  const { data } = states;
  const people = states.bea("SAINC1_1929_2024", 2);
  /** As measured in `year`, and then with the state's people. */
  const latest =
    (level: ByState, year: number): Measure =>
    ({ fips }) =>
      (level(fips)(year) * people(fips)(BASE_YEAR)) / people(fips)(year);
  const summary = (line: number, year: number): Measure =>
    ofNation(latest(states.bea("SASUMMARY_1998_2024", line), year));

  const cells = new Map(
    data
      .records("regional/energy/seds_all_series_2021_2022.csv", "StateCode", "MSN")
      .map((row) => [`${row.StateCode} ${row.MSN}`, Number(row[SEDS_LAST_YEAR])]),
  );
  const seds = (series: string): Measure =>
    ofNation(({ code }) => sumBy([code, OFFSHORE[code]], (area) => cells.get(`${area} ${series}`) ?? 0));
  const made = Object.fromEntries(Object.entries(PRODUCTION_CODES).map(([name, series]) => [name, seds(series)]));
  const mined: Partial<Record<Sector, Readonly<Record<string, string>>>> = {
    oil_gas: WELL_PRODUCTS,
    coal_mining: { coal_production: "coal_price" },
  };

  const partOf = businessPatterns(data, "fips");
  const inSector = (sector: Sector | JobSector, variable: "output" | "jobs"): Measure => {
    const products = variable === "output" && mined[sector as Sector];
    if (products)
      return ofNation((state) =>
        sumBy(
          Object.entries(products),
          ([name, price]) =>
            made[name](state) *
            energy[name].series(BASE_YEAR) *
            energy[price].series(BASE_YEAR) *
            toDollarsPerMMBtu(price),
        ),
      );
    const { product, jobs, part } = STATE_LINES[sector];
    const [level, year, measure] =
      variable === "output"
        ? ([netOf(product, (line) => states.product(line)), BASE_YEAR, "payroll"] as const)
        : ([netOf(jobs, (line) => states.jobs(line)), OLDER_JOBS_END, "jobs"] as const);
    const fraction = (areas: readonly State[]): number => {
      const [own, whole] = [part?.own ?? [], part?.whole ?? []].map((codes) =>
        sumBy(areas, ({ fips }) => partOf(fips, codes, measure)),
      );
      // Where a state's cells are all withheld, the nation's split stands in.
      return part ? (whole > 0 ? own / whole : fraction(STATES)) : 1;
    };
    return ofNation(
      (state) =>
        fraction([state]) * Math.max(0, ROOTED.includes(sector) ? level(state.fips)(year) : latest(level, year)(state)),
    );
  };

  const income =
    (...lines: number[]): Measure =>
    ({ fips }) =>
      netOf(lines, (line) => states.bea("SAINC4_1929_2021", line))(fips)(INCOME_YEAR) /
      states.bea("SAINC4_1929_2021", 10)(fips)(INCOME_YEAR);
  const change = (column: string, { fips }: State, year = BASE_YEAR): number =>
    data.long(CHANGE, ["vintage", "fips"], column)(BASE_YEAR, fips)(year);
  const expected = (rate: string, { code }: State): number =>
    sumBy(COHORTS, ({ name }) => rates.get(name, rate) * rates.get(name, "people") * cohorts.get(code, name));
  const cohorts = stateCohortMatrix(states);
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

  const permits = data.long("regional/housing/building_permits_1980_2024.csv", ["area"], "units_1");

  return matrixFrom({
    ...Object.fromEntries(SECTORS.map((sector) => [`output.${sector}`, inSector(sector, "output")])),
    ...Object.fromEntries(JOB_SECTORS.map((sector) => [`jobs.${sector}`, inSector(sector, "jobs")])),
    ...Object.fromEntries(
      OUTLOOK_YEARS.map((year) => [
        `population.${year}`,
        ofNation(
          ({ fips }) =>
            (people(fips)(BASE_YEAR) * states.projected("total")(fips)(year)) /
            states.projected("total")(fips)(BASE_YEAR),
        ),
      ]),
    ),
    real_gdp: summary(1, BASE_YEAR),
    personal_income: ofNation(latest(states.bea("SAINC1_1929_2024", 1), BASE_YEAR)),
    real_disposable_income: summary(6, BASE_YEAR),
    consumption: summary(7, BASE_YEAR - 1),
    wages_and_salaries: ofNation(latest(states.bea("SAINC7N_1998_2021", 50), OLDER_JOBS_END)),
    labor_force: ofNation(({ fips }) =>
      data.long("regional/population/laus_annual_1976_2024.csv", ["fips"], "labor_force")(fips)(BASE_YEAR),
    ),
    // Proxy: single-family permits, with a tenth of a home for each hundred people to stand for repairs and flats.
    home_building: ofNation(({ fips }) => permits(fips)(BASE_YEAR) + people(fips)(BASE_YEAR) / 1000),
    ...made,
    ...Object.fromEntries(CONSUMER_MARKETS.map((market) => [market.price, seds(`${sedsCode(market)}V`)])),
    earnings: income(50, 60, -36),
    proprietors: income(70),
    residence: income(42),
    property: income(46),
    transfers: income(47),
    taxes: ({ fips }) =>
      1 - states.bea("SASUMMARY_1998_2024", 6)(fips)(BASE_YEAR) / states.bea("SASUMMARY_1998_2024", 5)(fips)(BASE_YEAR),
    jobs_per_head: ({ fips }) =>
      data.long("regional/population/laus_annual_1976_2024.csv", ["fips"], "employment")(fips)(BASE_YEAR) /
      people(fips)(BASE_YEAR),
    fertility: relative("BIRTHS", "fertility"),
    mortality,
    immigration: ofNation((state) => change("INTERNATIONALMIG", state)),
    net_migration: (state) => change("DOMESTICMIG", state) / 1e6,
    retired_migration: (state) => retired([state], 1) / retired([state], 0) - (1 - mortality(state) * (1 - survival)),
  });
}
