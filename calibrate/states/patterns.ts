import { op, escape as perRow } from "arquero";
import { sumBy } from "../../numerics/sum.js";
import { remembered } from "../../schemas/remember.js";
import type { DataFolder, DataRow } from "../data/folder.js";

const FILE = "regional/industry-detail/cbp_2021_state_naics.csv";
const COLUMNS = { jobs: "EMP", payroll: "PAYANN", plants: "ESTAB" } as const;
type Cell = Record<keyof typeof COLUMNS, number>;
export type PatternMeasure = "jobs" | "payroll";

const ALL = "00";
const RANGES = ["31-33", "44-45", "48-49"];

function parentOf(code: string): string {
  if (code.length === 2 || RANGES.includes(code)) return ALL;
  const parent = code.slice(0, -1);
  const holds = (range: string): boolean => parent >= range.slice(0, 2) && parent <= range.slice(3);
  return (parent.length === 2 && RANGES.find(holds)) || parent;
}

/** County Business Patterns: jobs and payroll by state and NAICS code. It lacks DC. */
export class BusinessPatterns {
  readonly #cells: ReadonlyMap<string, Cell>;
  readonly #nation: ReadonlyMap<string, Cell>;
  readonly #children = new Map<string, string[]>();

  constructor(data: DataFolder) {
    const number = (column: string) =>
      perRow((row: DataRow) => data.number(FILE, row[column], `${column} of ${row.NAICS2017} in state ${row.state}`));
    const table = data
      .table(FILE, "state", "NAICS2017", ...Object.values(COLUMNS))
      .derive(Object.fromEntries(Object.entries(COLUMNS).map(([name, column]) => [name, number(column)])));
    const sums = table.groupby("NAICS2017").rollup({ jobs: op.sum("jobs"), payroll: op.sum("payroll") });
    const [cells, nation] = [table, sums].map(
      (one) => one.objects() as (Cell & Record<"state" | "NAICS2017", string>)[],
    );
    // A row without jobs is withheld too.
    this.#cells = new Map(
      cells.filter(({ jobs }) => jobs > 0).map((cell) => [`${cell.state} ${cell.NAICS2017}`, cell]),
    );
    this.#nation = new Map(nation.map((cell) => [cell.NAICS2017, cell]));
    for (const code of this.#nation.keys())
      if (code !== ALL) remembered(this.#children, parentOf(code), () => []).push(code);
  }

  isPublished(fips: string, code: string): boolean {
    return this.#cells.has(`${fips} ${code}`);
  }

  /** The sum of the published cells, or 0 for a code that the survey does not cover. */
  inNation(code: string, measure: PatternMeasure): number {
    return this.#nation.get(code)?.[measure] ?? 0;
  }

  /** Withheld cells share what their published siblings leave of their parent, by their sizes in the nation. */
  level(fips: string, code: string, measure: PatternMeasure): number {
    const cell = (one: string): Cell | undefined => this.#cells.get(`${fips} ${one}`);
    if (cell(code) || code === ALL || !this.inNation(code, measure)) return cell(code)?.[measure] ?? 0;
    const parent = parentOf(code);
    const siblings = this.#children.get(parent) ?? [];
    const published = (column: keyof Cell): number => sumBy(siblings, (one) => cell(one)?.[column] ?? 0);
    // Jobs and payroll carry added noise, but plants are counted exactly.
    if (cell(parent)?.plants === published("plants")) return 0;
    const left = Math.max(0, this.level(fips, parent, measure) - published(measure));
    return (
      (left * this.inNation(code, measure)) / sumBy(siblings, (one) => (cell(one) ? 0 : this.inNation(one, measure)))
    );
  }
}
