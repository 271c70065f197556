import { changeOf, type Outcome, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import {
  ENERGY_SECTORS,
  GOVERNMENT_EMPLOYERS,
  isAmong,
  JOB_SECTORS,
  JOB_TOTALS,
  type JobSector,
} from "../../schemas/dimensions/sectors.js";
import { overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { employmentAlignment, employmentResult } from "../../schemas/tables/employment.js";
import { withTotals } from "./sector-totals.js";
import { refuseNegative } from "./soundness.js";

export type Jobs = Record<JobSector, Outcome>;

/** Coal or oil-and-gas jobs that the scenario gives. */
export function givenJobs(given: Lookup<Outcome>, sector: JobSector): Outcome | undefined {
  return given.has(`${sector}_jobs`) ? given.get(`${sector}_jobs`) : undefined;
}

/**
 * Makes the change in `members` equal `wanted`, and gives the jobs that this adds. They go to `takers`, by size.
 * Energy jobs follow production and government jobs budgets, so those take none.
 */
export function align(
  jobs: Jobs,
  members: readonly JobSector[],
  wanted: Path,
  takers: readonly JobSector[] = members,
): Path {
  const free = takers.filter((sector) => !isAmong([...ENERGY_SECTORS, ...GOVERNMENT_EMPLOYERS], sector));
  const bySector = changeOf(totalOf(members.map((sector) => jobs[sector])));
  const gap = overYears((t) => wanted[t] - bySector[t]);
  const size = sumOf(free.map((sector) => jobs[sector].value));
  for (const sector of free) {
    const { baseline, value } = jobs[sector];
    jobs[sector] = { baseline, value: overYears((t) => value[t] * (1 + gap[t] / size[t])) };
  }
  return gap;
}

export function jobTables(
  jobs: Jobs,
  gaps: Readonly<Record<string, Path>>,
): { employment: TableOf<typeof employmentResult>; alignment: TableOf<typeof employmentAlignment> } {
  for (const sector of JOB_SECTORS) refuseNegative(`jobs in ${sector}`, jobs[sector]);
  const baseline = overYears(() => 0);
  return {
    employment: resultTable(
      employmentResult,
      withTotals("jobs", JOB_SECTORS, JOB_TOTALS, (sector) => jobs[sector]),
    ),
    alignment: resultTable(
      employmentAlignment,
      Object.entries(gaps).map(([variable, value]) => ({ variable, baseline, value })),
    ),
  };
}
