import type { DataFolder } from "../calibrate/data/folder.js";
import { midYearPeople } from "../calibrate/population/index.js";
import { sumBy } from "../numerics/sum.js";
import { figure, signed, titleOf } from "../report/words.js";
import { COHORTS } from "../schemas/dimensions/cohorts.js";
import { OCCUPATION_GROUPS } from "../schemas/dimensions/occupations.js";
import { BASE_YEAR, LAST_YEAR } from "../schemas/dimensions/years.js";
import { resultsOf, type Section } from "./section.js";

const FILE = "labor/ep_2024_34_table_1_2_occupations.csv";

export async function labor(data: DataFolder): Promise<Section> {
  const { baseline } = await resultsOf({}, ["population", "labor_force", "occupations"]);
  const published = data.records(FILE, "occ_code", "emp_2024", "emp_2034");
  const groups = [...Object.entries(OCCUPATION_GROUPS), ["00", "total"]].map(([code, name]) => {
    const row = published.find(({ occ_code }) => occ_code === `${code}-0000`);
    const [now, later] = [row?.emp_2024, row?.emp_2034].map((cell) => data.number(FILE, cell, name) / 1000);
    const ours = baseline("occupations", name, "jobs");
    return [
      titleOf(name),
      figure(ours(BASE_YEAR), 2),
      signed(100 * (ours(BASE_YEAR) / now - 1), 1),
      signed(100 * (ours(2034) / ours(BASE_YEAR) - 1), 1),
      signed(100 * (later / now - 1), 1),
    ];
  });
  const participation = data.long(
    "labor/ep_2025_35_table_3_3_participation.csv",
    ["sex", "age_group"],
    "lfpr_pct",
  )("both", "16 years and older");
  return {
    title: "CBO's population and BLS's occupations",
    method: "These are baselines.",
    fitted:
      "Vital rates and migration are curves fitted to CBO's. The shares of self-employment are BLS's for 2024, and we added churches' staff and left out small farms' after seeing the 2024 gaps. Nothing is fitted to BLS's projections for 2034 or 2035.",
    tables: [
      [
        ["Measure", "OpenMAM", "Theirs"],
        [
          `Population in ${LAST_YEAR}, millions (CBO)`,
          ...[
            baseline("population", "total", "total")(LAST_YEAR),
            sumBy(COHORTS, (cohort) => midYearPeople(data, cohort)(LAST_YEAR)),
          ].map((one) => figure(one, 1)),
        ],
        [
          "Participation in 2035, % (BLS)",
          ...[baseline("labor_force", "total", "total", "participation_rate")(2035), participation(2035)].map((one) =>
            figure(one, 1),
          ),
        ],
      ],
      [["Occupations", "Million jobs in 2024", "% off BLS's", "Growth to 2034, %", "BLS's"], ...groups],
    ],
    reading:
      "Our jobs grow faster in all, since their total is CBO's. Each sector's jobs follow its past productivity, and its staffing follows BLS's shifts for 2018-28. So we miss what BLS has added since, such as more automation in factories and warehouses. Our middle variant carries on the rise in participation since 2015, which BLS expects to reverse.",
  };
}
