import { sumBy } from "../../numerics/sum.js";
import { remembered } from "../../schemas/remember.js";
import type { DataFolder, DataRow } from "../data/folder.js";
import { RENUMBERED } from "./staffing-codes.js";

const FILE = "labor/nem_2018_28_matrix.csv";
const [TOTAL, WAGE_AND_SALARY] = ["00-0000", "TE1200"];
// Cells are rounded to a tenth of a thousand. These weights, in thousands of jobs, pull small ones toward wider groups.
const [PART_PRIOR, SHIFT_PRIOR] = [0.05, 1];
// A share may at most halve or double in ten years, which keeps it positive to the last year.
const [LEAST_SHIFT, MOST_SHIFT] = [0.5, 2];

const majorOf = (code: string): string => `${code.slice(0, 2)}-0000`;

/** BLS's National Employment Matrix for 2018 and 2028, in thousands, under today's codes. Industries are lists of codes. */
export class EmploymentMatrix {
  readonly #cells = new Map<string, [number, number]>();
  readonly #shifts = new Map<string, number>();
  readonly #industries = new Set<string>();

  constructor(
    private readonly data: DataFolder,
    occupations: readonly DataRow[],
  ) {
    const codes = new Set(occupations.map(({ occ_code }) => occ_code));
    const byTitle = new Map(occupations.map(({ title, occ_code }) => [title.toLowerCase(), occ_code]));
    const today = new Map(
      data
        .records("labor/nem_2018_28_occupations.csv", "occ_code", "title")
        .map(({ occ_code: code, title }) => [
          code,
          RENUMBERED[code] ?? (codes.has(code) ? code : (byTitle.get(title.toLowerCase()) ?? code)),
        ]),
    );
    for (const row of data.records(FILE, "industry_code", "occ_code", "emp_2018", "emp_2028")) {
      const cell = remembered(this.#cells, `${row.industry_code} ${today.get(row.occ_code)}`, (): [number, number] => [
        0, 0,
      ]);
      cell[0] += data.number(FILE, row.emp_2018, "a cell");
      cell[1] += data.number(FILE, row.emp_2028, "a cell");
      this.#industries.add(row.industry_code);
    }
  }

  jobs(industries: string, occupation = TOTAL, later = false): number {
    return sumBy(industries.split(" "), (code) => {
      if (!this.#industries.has(code)) throw this.data.fault(FILE, `there is no industry ${code}`);
      return this.#cells.get(`${code} ${occupation}`)?.[Number(later)] ?? 0;
    });
  }

  /** One part's share of an occupation's jobs in the whole. */
  share(part: string, whole: string, occupation: string): number {
    const toward = (wider: number, code: string): number =>
      (this.jobs(part, code) + PART_PRIOR * wider) / (this.jobs(whole, code) + PART_PRIOR);
    return toward(toward(this.jobs(part) / this.jobs(whole), majorOf(occupation)), occupation);
  }

  /** By what factor an occupation's share of an industry changes in ten years. `everywhere` lists industries that cover the economy. */
  shift(industries: string, occupation: string, everywhere: readonly string[]): number {
    const atOldSize = (codes: string, code: string): number =>
      (this.jobs(codes, code, true) * this.jobs(codes)) / this.jobs(codes, TOTAL, true);
    const overall = (code: string): number =>
      remembered(
        this.#shifts,
        code,
        () => sumBy(everywhere, (one) => atOldSize(one, code)) / sumBy(everywhere, (one) => this.jobs(one, code)),
      );
    const isKnown = this.jobs(WAGE_AND_SALARY, occupation) > 0 && Number.isFinite(overall(occupation));
    const wider = overall(isKnown ? occupation : majorOf(occupation));
    const own =
      (atOldSize(industries, occupation) + SHIFT_PRIOR * wider) / (this.jobs(industries, occupation) + SHIFT_PRIOR);
    return Math.min(MOST_SHIFT, Math.max(LEAST_SHIFT, own));
  }
}
