import * as z from "zod";
import { PLANT_KINDS } from "../dimensions/assets.js";
import { ENERGY_SECTORS, isAmong, SECTORS } from "../dimensions/sectors.js";
import { STATE_CODES } from "../dimensions/states.js";
import { FIRST_PROJECTED_YEAR, LAST_YEAR } from "../dimensions/years.js";
import { unknownName } from "../errors.js";
import { type Change, changeSchema } from "./change.js";
import { insteadOf } from "./parse.js";
import { itemKey } from "./settings.js";

/** What a project can buy from, or belong to. The energy sectors follow energy quantities, so orders cannot move them. */
export const PROJECT_SECTORS: readonly string[] = [
  ...SECTORS.filter((sector) => !isAmong(ENERGY_SECTORS, sector)),
  "manufacturing",
];

// Far beyond any project. A larger figure is in dollars, or kW, by mistake.
const [MOST_SPENT, MOST_MW, MOST_LNG] = [1e6, 1e6, 50];
/** Shares written to three places, such as thirds, still add up. */
const ROUNDING = 0.0015;

const amount = (kind: string, example: number, most: number) =>
  changeSchema({
    kind,
    example,
    problem: (figure) =>
      figure < 0 || figure > most ? `give ${kind}, from 0 to ${most}${insteadOf(figure)}.` : undefined,
  }).optional();

function yearProblem(year: number): string | undefined {
  if (year < FIRST_PROJECTED_YEAR)
    return `${year} is history, which never moves. Start in ${FIRST_PROJECTED_YEAR} or later.`;
  return year > LAST_YEAR ? `the model ends in ${LAST_YEAR}. Give an earlier year.` : undefined;
}

function sectorProblem(sector: string): string | undefined {
  if (isAmong(ENERGY_SECTORS, sector))
    return `the output of ${sector} follows energy quantities. Name another sector, or use energy.change.`;
  return PROJECT_SECTORS.includes(sector) ? undefined : unknownName("sector", sector, PROJECT_SECTORS);
}

const checked = <T>(schema: z.ZodType<T, T>, problem: (value: T) => string | undefined) =>
  schema
    .superRefine((value, context) => {
      const message = problem(value);
      if (message) context.addIssue({ code: "custom", message });
    })
    .optional();

const text = z.string().trim().min(1);
const words = z.union([text, z.number().transform(String)], { error: "give a name, as text." });
const percent = z.number().min(0).max(100).optional();
const millions = z.number().min(0).max(MOST_SPENT).optional();

const shares = z
  .record(z.string(), z.number().min(0), { error: "give a share for each sector, such as { construction: 0.6 }." })
  .superRefine((given, context) => {
    for (const sector of Object.keys(given)) {
      const message = sectorProblem(sector);
      if (message) context.addIssue({ code: "custom", message, path: [sector] });
    }
  });

/** The figures that replace those of a project's kind, and `credit`. */
const FIGURES = {
  credit: percent,
  cost: z.number().min(10).max(1e6).optional(),
  years_to_build: z.number().min(1).max(20).optional(),
  life: z.number().min(1).max(100).optional(),
  imported: percent,
  capacity_factor: checked(z.number().min(0).max(100), (figure) =>
    figure > 0 && figure <= 1 ? `give a percent, such as 40${insteadOf(figure)}.` : undefined,
  ),
  operating_cost: millions,
  staff: z.number().min(0).max(1e7).optional(),
  sales: millions,
  exported: percent,
};
export type ProjectFigure = keyof typeof FIGURES;
export const PROJECT_FIGURES = Object.keys(FIGURES) as ProjectFigure[];

const KEYS = {
  name: words.optional(),
  kind: z.enum(PLANT_KINDS, { error: ({ input }) => unknownName("kind", String(input), PLANT_KINDS) }).optional(),
  state: checked(z.string(), (code) =>
    STATE_CODES.includes(code)
      ? undefined
      : `"${code}" is not a state. Give its postal code or its name, such as OH or Ohio.`,
  ),
  spend: amount("million dollars", 500, MOST_SPENT),
  capacity: amount("MW", 300, MOST_MW),
  start: checked(z.int(), yearProblem),
  shares: shares.optional(),
  sector: checked(z.string(), sectorProblem),
  ...FIGURES,
};
export const PROJECT_KEYS = Object.keys(KEYS);

const fields = z.strictObject(KEYS);
export type Project = z.output<typeof fields>;
type Fault = readonly [key: string | undefined, problem: string];

const figuresOf = (change: Change = 0): number[] => (typeof change === "number" ? [change] : Object.values(change));

/** What is wrong with a project as a whole. */
function faultOf(project: Project): Fault | undefined {
  const { kind, shares, spend, capacity, start, cost, sector } = project;
  if (!kind && !shares) return [undefined, "say what is built: give a kind, such as wind, or shares by sector."];
  if (spend === undefined && capacity === undefined)
    return [undefined, "say how large it is: give spend in million dollars, or capacity in MW."];
  const sum = Object.values(shares ?? { all: 1 }).reduce((all, share) => all + share, 0);
  if (Math.abs(sum - 1) > ROUNDING)
    return ["shares", `they add to ${Number(sum.toFixed(4))}. Make them add to 1, as 0.6 and 0.4 do.`];
  const ofKind = (["capacity", "cost", "capacity_factor"] as const).find((key) => project[key] !== undefined);
  if (!kind && ofKind) return [ofKind, "only a kind has a capacity. Add a kind, or remove this and give spend."];
  if (sector && kind && kind !== "factory")
    return ["sector", `a project of the kind ${kind} has its own. Remove this, or use the kind factory.`];
  if (project.exported !== undefined && kind && kind !== "factory" && kind !== "data_center")
    return ["exported", `the energy markets settle where the output of the kind ${kind} goes. Remove this.`];
  if (project.capacity_factor !== undefined && (kind === "battery" || kind === "transmission"))
    return ["capacity_factor", `a project of the kind ${kind} makes no energy, so this moves nothing. Remove it.`];
  if (kind === "lng_terminal" && figuresOf(capacity).some((figure) => figure > MOST_LNG))
    return ["capacity", `give a terminal's capacity in billion cubic feet a day, up to ${MOST_LNG}.`];
  if (start !== undefined && (typeof spend === "object" || typeof capacity === "object"))
    return ["start", "the years are given already. Remove this, or give one figure for the whole project."];
  if (spend === undefined || capacity === undefined) return undefined;
  if (cost !== undefined) return ["cost", "spend and capacity set it already. Remove one of the three."];
  if (figuresOf(spend).some(Boolean) !== figuresOf(capacity).some(Boolean))
    return ["spend", "one of spend and capacity is zero, and the other is not. Remove the one that is zero."];
  return undefined;
}

function checkWhole(project: Project, context: z.RefinementCtx, ...above: number[]): void {
  const [key, message] = faultOf(project) ?? [];
  if (message) context.addIssue({ code: "custom", message, path: key ? [...above, key] : above });
}

export const projectSchema = fields.superRefine(checkWhole);

const entry = z.strictObject({
  ...KEYS,
  file: text.optional(),
  sheet: words.optional(),
  decimal: z.enum(["point", "comma"]).optional(),
});
export type ProjectEntry = z.output<typeof entry>;
const OF_FILE = ["file", "sheet", "decimal"];

/** Each entry is a project, a file of them, or figures for the project of that name in a file. */
export const projectsSchema = z
  .array(entry, { error: "give a list of projects, or the path of a CSV file or a workbook." })
  .superRefine((entries, context) => {
    const hasFile = entries.some(({ file }) => file !== undefined);
    const names = new Set<string>();
    for (const [i, one] of entries.entries()) {
      const refuse = (key: string, message: string) => context.addIssue({ code: "custom", message, path: [i, key] });
      const isFile = one.file !== undefined;
      const stray = Object.entries(one).find(([key, value]) => value !== undefined && OF_FILE.includes(key) !== isFile);
      if (stray)
        refuse(
          stray[0],
          isFile
            ? "an entry with a file takes only sheet and decimal. Put this in the file, or in an entry with the project's name."
            : "it applies to a file of projects, and this entry has none. Add file, or remove this.",
        );
      else if (!isFile && !(hasFile && one.name)) checkWhole(one, context, i);
      if (one.name === undefined) continue;
      if (names.has(itemKey(one.name))) refuse("name", `another project is called "${one.name}". Rename one.`);
      names.add(itemKey(one.name));
    }
  });
