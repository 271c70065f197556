import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { INDUSTRIES, type Industry } from "../../schemas/dimensions/industries.js";
import { OCCUPATION_GROUPS } from "../../schemas/dimensions/occupations.js";
import { FARM_SECTORS } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { remembered } from "../../schemas/remember.js";
import { REFERENCE_YEAR } from "../common/annual.js";
import type { DataFolder } from "../data/folder.js";
import { industryOf } from "../industry/io-core/concordance.js";
import { detailCodes, detailOutput, summaryCodes, summaryUse } from "../industry/io-core/tables.js";

const CENSUS = "industry/employment/qcew_national_2024.csv";
const SURVEY = "labor/oews_2024_naics3_by_occupation.csv";
const [PRIVATE, UNCLASSIFIED, GOVERNMENT] = ["5", "999999", "999"];

/** NAICS 2022's starts that BEA's codes of 2017 lack. */
const RECODED: Readonly<Record<string, string>> = { 513: "511", 516: "515", 487: "48A", 488: "48A" };
/** The census of jobs does not divide these as BEA does, so their jobs are divided by pay (a proxy). */
const BY_PAY: readonly string[] = [...FARM_SECTORS, "construction", "government", "electric_power"];
/** The survey leaves out farms. Their support services stand in (a proxy). */
const FARM_SUPPORT = "115";

/** The table `industry_labor`. */
export function industryLaborMatrix(data: DataFolder): Cells {
  const accounts = payAndOutput(data);
  const employers = data
    .records(CENSUS, "own_code", "industry_code", "annual_avg_emplvl")
    .filter(({ own_code: owner, industry_code: code }) => owner === PRIVATE && /^\d{6}$/.test(code))
    .filter(({ industry_code: code }) => code !== UNCLASSIFIED)
    .map(({ industry_code: code, annual_avg_emplvl: jobs }) => {
      const start = code.slice(0, 3);
      const industry = industryOf((RECODED[start] ?? start) + code.slice(3));
      return { industry, jobs: Number(jobs), surveyed: /^11[124]/.test(start) ? FARM_SUPPORT : start };
    });
  const sizeOf = (industry: Industry): number =>
    BY_PAY.includes(industry.sector)
      ? accounts(industry).pay
      : sumBy(employers, (one) => (one.industry === industry ? one.jobs : 0));
  const staffing = staffingByNaics(data);
  const occupationsOf = (industry: Industry): [string, number][] => {
    const own = employers.filter((one) => one.industry === industry && one.jobs > 0);
    const kin = own.length > 0 ? own : employers.filter((one) => one.industry.sector === industry.sector);
    const parts = industry.sector === "government" ? [{ surveyed: GOVERNMENT, jobs: 1 }] : kin;
    const counts = Object.keys(OCCUPATION_GROUPS).map((group) =>
      sumBy(parts, ({ surveyed, jobs }) => jobs * (staffing.get(surveyed)?.get(group) ?? 0)),
    );
    return Object.values(OCCUPATION_GROUPS).map((group, o) => [group, counts[o] / sumBy(counts, Number)]);
  };
  const rows = new Map(
    INDUSTRIES.map((industry) => {
      const inSector = sumBy(INDUSTRIES, (one) => (one.sector === industry.sector ? sizeOf(one) : 0));
      const { pay, output } = accounts(industry);
      const cells = { jobs: sizeOf(industry) / inSector, pay: pay / output };
      return [industry.name, { ...cells, ...Object.fromEntries(occupationsOf(industry)) } as Record<string, number>];
    }),
  );
  return {
    rows: [...rows.keys()],
    columns: ["jobs", "pay", ...Object.values(OCCUPATION_GROUPS)],
    get: (row, column) => (rows.get(row) as Record<string, number>)[column],
  };
}

/** The benchmark's compensation grows with each industry's output, and is then fitted to the base year's summary table. */
function payAndOutput(data: DataFolder): (industry: Industry) => { pay: number; output: number } {
  const [benchmark, latest] = [
    data.matrix("industry/io-detail-2017/use_producer_after_redef.csv"),
    summaryUse(data, BASE_YEAR),
  ];
  const summaryOf = summaryCodes(data);
  const grown = detailCodes(data, "industry").map((code) => {
    const { value } = detailOutput(data, code);
    const pay = (benchmark.get("V00100", code) * value(BASE_YEAR)) / value(REFERENCE_YEAR);
    return { industry: industryOf(code), block: summaryOf(code), pay, output: value(BASE_YEAR) };
  });
  const fitted = grown.map((one) => {
    const inBlock = sumBy(grown, ({ block, pay }) => (block === one.block ? pay : 0));
    return { ...one, pay: one.pay && (one.pay * latest.get("V001", one.block)) / inBlock };
  });
  return (industry) => {
    const own = fitted.filter((one) => one.industry === industry);
    return { pay: sumBy(own, ({ pay }) => pay), output: sumBy(own, ({ output }) => output) };
  };
}

/** Each major group's part of the published workers, by the first three digits of NAICS. */
function staffingByNaics(data: DataFolder): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const row of data.records(SURVEY, "naics", "occ_code", "o_group", "tot_emp")) {
    if (row.o_group !== "detailed" || !(Number(row.tot_emp) > 0)) continue;
    const [groups, group] = [remembered(counts, row.naics.slice(0, 3), () => new Map()), row.occ_code.slice(0, 2)];
    groups.set(group, (groups.get(group) ?? 0) + Number(row.tot_emp));
  }
  for (const groups of counts.values()) {
    const all = sumBy(groups.values(), Number);
    for (const [group, count] of groups) groups.set(group, count / all);
  }
  return counts;
}
