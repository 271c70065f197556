import { DIVISIONS, NATION } from "../../schemas/dimensions/regions.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import type { Baselines } from "../baselines.js";
import { type Annual, add, extend, product, ratio } from "../common/annual.js";
import type { LabelledSeries } from "../common/encode.js";
import { cbo } from "../data/series.js";
import { OLDER_JOBS_END } from "../employment/history.js";
import { housingBaseline } from "./housing.js";
import { type ByDivision, type ByState, netOf, normalized, type Regional, type States } from "./states.js";

const WITH_PEOPLE = "then with population (Weldon Cooper Center)";
const PARITIES = { first: 2008, last: 2023 };
const [ALL_WAGES, ALL_JOBS, FACTORIES] = [50, 20, 500];

export function regionalBaseline(states: States, { detail }: Pick<Baselines, "detail">): LabelledSeries[] {
  const national = (name: string): Annual => detail[name].series;
  const summary = (line: number): ByState => states.bea("SASUMMARY_1998_2024", line);
  const wages = (line: number): ByState => states.bea("SAINC7N_1998_2021", line);
  const shared = (nation: Annual, measured: ByState, source: string, last = BASE_YEAR): Regional => {
    const share = states.withPopulation(states.summed(measured), last);
    return { nation, divisions: (division) => product(nation, share(division)), source: `${source}; ${WITH_PEOPLE}` };
  };

  const payroll = extend(cbo(states.data, "wages_and_salaries"), BASE_YEAR, national("labor_income"));
  const averageWage = (wageLines: readonly number[], jobLines: readonly number[]): Regional => {
    const reported = netOf(jobLines, (line) => states.reportedJobs(line));
    // A state that BEA withholds is left out of both.
    const known =
      (of: ByState): ByState =>
      (fips) =>
      (year) =>
        Number.isNaN(reported(fips)(year)) ? 0 : of(fips)(year);
    const [paid, jobs] = [known(netOf(wageLines, wages)), known(reported)];
    const onward = (past: Annual): Annual =>
      extend(past, OLDER_JOBS_END, ratio(payroll, national("nonfarm_employment")));
    return {
      nation: onward(ratio(paid("00"), jobs("00"))),
      divisions: (division) => onward(ratio(states.summed(paid)(division), states.summed(jobs)(division))),
      source: "BEA wages and jobs by state to 2021; then the nation's growth of pay a job",
    };
  };

  // Four fifths of those aged 15 to 19 are 16 or over.
  const adults: ByState = (fips) => {
    const [all, ...young] = ["total", "0 to 4", "5 to 9", "10 to 14", "15 to 19"].map((ages) =>
      states.projected(ages)(fips),
    );
    return (year) => all(year) - add(...young)(year) + 0.8 * young[3](year);
  };
  const adultShare = normalized((division) =>
    product(
      states.people(division),
      ratio(states.summed(adults)(division), states.summed(states.projected("total"))(division)),
    ),
  );
  const allAdults = product(national("population"), ratio(adults("00"), states.projected("total")("00")));

  const spending = states.summed(summary(7));
  const parity: ByDivision = (division) =>
    ratio(states.summed((fips) => product(summary(13)(fips), summary(7)(fips)))(division), spending(division));
  const variables: Record<string, Regional> = {
    real_gdp: shared(national("real_gdp"), summary(1), "BEA real GDP by state"),
    personal_income: shared(
      national("personal_income"),
      states.bea("SAINC1_1929_2024", 1),
      "BEA personal income by state",
    ),
    real_disposable_income: shared(
      national("real_disposable_income"),
      summary(6),
      "BEA disposable income by state, at national prices (proxy)",
    ),
    population: shared(national("population"), states.bea("SAINC1_1929_2024", 2), "BEA population by state"),
    personal_taxes: shared(
      national("personal_taxes"),
      netOf([5, -6], summary),
      "BEA personal less disposable income by state",
    ),
    cpi: {
      nation: national("cpi"),
      divisions: (division) => (year) =>
        (national("cpi")(year) * parity(division)(Math.min(year, PARITIES.last))) / parity(division)(PARITIES.first),
      source: `Proxy: the nation's index, times the change in BEA's regional price parities from ${PARITIES.first}, held after ${PARITIES.last}`,
    },
    population_16_and_over: {
      nation: allAdults,
      divisions: (division) => product(allAdults, adultShare(division)),
      source: "Population, times the share of those ages in the Weldon Cooper Center's projection",
    },
    wages_and_salaries: shared(
      payroll,
      wages(ALL_WAGES),
      "CBO, divided as BEA's wages by state to 2021",
      OLDER_JOBS_END,
    ),
    manufacturing_wage: averageWage([FACTORIES], [FACTORIES]),
    nonmanufacturing_wage: averageWage([ALL_WAGES, -FACTORIES], [ALL_JOBS, -FACTORIES]),
    ...housingBaseline(states, national("housing_starts")),
  };
  return Object.entries(variables).flatMap(([variable, { nation, divisions, source }]) => [
    ...DIVISIONS.map((region) => ({ region, variable, source, series: divisions(region) })),
    { region: NATION, variable, source, series: nation },
  ]);
}
