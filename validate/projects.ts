import { run } from "../api/run.js";
import type { DataFolder } from "../calibrate/data/folder.js";
import { cbo } from "../calibrate/data/series.js";
import { sumBy } from "../numerics/sum.js";
import { overAll, summed } from "../report/project-totals.js";
import { figure, titleOf } from "../report/words.js";
import { PLANT_KINDS } from "../schemas/dimensions/assets.js";
import { BASE_YEAR, FIRST_YEAR } from "../schemas/dimensions/years.js";
import { ABROAD, GROSS_EFFECTS } from "../schemas/tables/projects.js";
import { resultsOf, type Section } from "./section.js";

const FILE = "power/published_figures.csv";
const [YEAR, MILLIONS] = [2027, 1000];
const LATER = [1, 3, 5, 10, 20];
/** The study's accounts are those of about this year. */
const STUDY_YEAR = 2013;

export async function projectJobs(data: DataFolder): Promise<Section> {
  const spend = { [YEAR]: MILLIONS };
  const projects = [
    ...PLANT_KINDS.map((kind) => ({ name: kind, kind, spend })),
    ...(["wind", "solar"] as const).map((kind) => ({ name: `${kind} at home`, kind, spend, imported: 0 })),
  ];
  const { tables } = await run({ policy: { projects } }, { cache: false, tables: ["projects"] });
  const sums = summed(tables.projects, "project", "phase", "effect", "variable");
  const built = (name: string, effect: string, variable: string): number =>
    overAll(sums.get(`${name} building ${effect} ${variable}`) ?? []);
  const jobs = (name: string, effect: string): number => (1e6 * built(name, effect, "jobs")) / MILLIONS;
  const typeOne = (name: string): number => jobs(name, "direct") + jobs(name, "indirect");
  const imported = (kind: string): number =>
    1 - built(kind, "direct", "output") / built("wind at home", "direct", "output");

  const rows = data.records(FILE, "topic", "figure", "scenario").filter(({ topic }) => topic === "jobs");
  const [clean, fossil] = ["clean energy", "fossil fuels"].map((what) =>
    data.number(FILE, rows.find(({ scenario }) => scenario.includes(what))?.figure, `jobs in ${what}`),
  );
  const perJob = outputPerJob(data);
  const both = (label: string, of: (kind: string) => number): string[] => [
    label,
    ...["wind", "solar"].map((kind) => figure(of(kind), 1)),
  ];
  const wind = await resultsOf({ policy: { projects: [projects[0]] } }, ["national"]);
  const { baseline, change } = wind;
  const nominalPerJob = baseline("national", "nominal_gdp")(YEAR) / baseline("national", "nonfarm_employment")(YEAR);
  const prices = baseline("national", "gdp_price_index");
  const sinceStudy = (nominalPerJob * prices(BASE_YEAR)) / prices(YEAR) / perJob;
  const years = [YEAR, ...LATER.map((later) => YEAR + later)];
  const gross = (year: number): number =>
    sumBy(sums, ([name, path]) => (/^wind (building|operating) \w+ jobs$/.test(name) ? path[year - FIRST_YEAR] : 0));
  return {
    title: "Jobs from building a project",
    method: `Gross job-years in the nation for each million 2024 dollars spent in ${YEAR}, beside Garrett-Peltier's "Green versus brown" (Economic Modelling, 2017), as its summary at PERI gives them. That study counts direct and indirect jobs, and finds ${fossil} for fossil fuels.`,
    fitted:
      "Nothing is fitted to it, but the shares of spending for wind and solar are the same author's, so this checks only the multipliers.",
    tables: [
      [
        ["Job-years a million dollars", ...GROSS_EFFECTS.map(titleOf), "Direct and indirect", `${titleOf(ABROAD)}, %`],
        ...PLANT_KINDS.map((kind) => [
          titleOf(kind),
          ...[...GROSS_EFFECTS.map((effect) => jobs(kind, effect)), typeOne(kind)].map((one) => figure(one, 1)),
          figure(100 * imported(kind), 0),
        ]),
      ],
      [
        ["Direct and indirect", "Wind", "Solar"],
        both("OpenMAM", typeOne),
        both("With no equipment imported", (kind) => typeOne(`${kind} at home`)),
        both(`And at ${STUDY_YEAR}'s prices and productivity`, (kind) => sinceStudy * typeOne(`${kind} at home`)),
        both("Published, for clean energy", () => clean),
      ],
      [
        ["Jobs from $1 billion of wind", ...years.map(String)],
        ["Gross", ...years.map((year) => figure(1e6 * gross(year), 0))],
        ["Net", ...years.map((year) => figure(1e6 * change("national", "nonfarm_employment")(year), 0))],
      ],
    ],
    reading: `A million dollars hires fewer people than it did: GDP a job, in the dollars of the day, is ${figure(sinceStudy, 2)} times that of ${STUDY_YEAR}, which we take for the year of the study's accounts. And we send abroad the part of turbines, panels and inverters that is imported. The second table undoes both, to show how much of the gap they explain. We also count only payroll jobs, and many builders work for themselves. No published figure is at hand for the other kinds, or for net jobs. These turn negative once the farm opens, as the plants that it replaces are not built.`,
  };
}

/** Current dollars of GDP for a payroll job in the study's year, in thousands. */
function outputPerJob(data: DataFolder): number {
  return cbo(data, "gdp")(STUDY_YEAR) / cbo(data, "empl_payroll_nf")(STUDY_YEAR);
}
