import { distance } from "fastest-levenshtein";
import { InputError, unknownName } from "../../../schemas/errors.js";
import { PROJECT_KEYS } from "../../../schemas/files/projects.js";
import { keyword } from "../../../schemas/words.js";
import { yearOf } from "../energy/cells.js";
import type { Row, Sheet } from "../sheets/sheet.js";

/** What a column holds. */
export interface Heading {
  readonly at: number;
  readonly text: string;
  /** A project's key, or `year`. */
  readonly key: string;
  /** The year of an amount, or the sector of a share. */
  readonly part?: string;
  /** Turns its unit into the scenario's. */
  readonly factor: number;
}

export interface Headings {
  readonly row: number;
  readonly columns: readonly Heading[];
  readonly ignored: readonly string[];
}

const KEYS = [...PROJECT_KEYS, "year"];
const ALIASES = new Map(
  Object.entries({ project: "name", project_name: "name", type: "kind", technology: "kind", share: "shares" }),
);

type Units = readonly (readonly [pattern: RegExp, factor: number])[];
const MONEY: Units = [
  [/^(m|mm|mn|millions?)$/, 1],
  [/^(b|bn|billions?)$/, 1000],
  [/^(k|thousands?)$/, 1e-3],
  [/^$/, 1e-6],
];
const PERCENT: Units = [[/^(%|percent)$/, 1]];
const YEARS: Units = [[/^years?$/, 1]];
/** The units that a heading may give in brackets, once any sign of dollars is taken out. */
const UNITS: Readonly<Record<string, readonly [usual: string, Units]>> = {
  spend: ["million $", MONEY],
  operating_cost: ["million $", MONEY],
  sales: ["million $", MONEY],
  capacity: [
    "MW",
    [
      [/^(mw(ac)?|bcf\/d)$/, 1],
      [/^gw$/, 1000],
      [/^kw$/, 1e-3],
    ],
  ],
  cost: ["$/kW", [[/^(\/|per)kw$/, 1]]],
  shares: ["%", [[PERCENT[0][0], 0.01]]],
  staff: ["jobs", [[/^(jobs|people)$/, 1]]],
  ...Object.fromEntries(["credit", "imported", "exported", "capacity_factor"].map((key) => [key, ["%", PERCENT]])),
  ...Object.fromEntries(["life", "years_to_build"].map((key) => [key, ["years", YEARS]])),
};

function partsOf(text: string): { key: string; part?: string; unit?: string } {
  const [, before = text, unit, after = ""] = /^([^([]*)[([]([^)\]]*)[)\]](.*)$/.exec(text) ?? [];
  const name = keyword(`${before} ${after}`.replace(/[.:]/g, " "));
  const [, first, amount, last] = /^(?:(\d{4})_)?(spend|capacity)_?(\d{4})?$/.exec(name) ?? [];
  if (amount) return { key: amount, part: first ?? last, unit };
  const [, sector] = /^shares?_(.+)$/.exec(name) ?? [];
  return sector ? { key: "shares", part: sector, unit } : { key: ALIASES.get(name) ?? name, unit };
}

const isHeader = ({ cells }: Row): boolean => {
  const keys = cells.map((cell) => partsOf(String(cell)).key);
  return keys.filter((key) => KEYS.includes(key)).length > 1 && (keys.includes("kind") || keys.includes("shares"));
};

export const hasProjects = ({ rows }: Sheet): boolean => rows.some(isHeader);

/** The headings may stand below a title. Other columns, such as notes, are left out, unless they look misspelt. */
export function headingsOf({ file, rows }: Sheet): Headings {
  const row = rows.findIndex(isHeader);
  if (row < 0)
    throw new InputError(
      "there are no headings of projects. Give a row with name, kind, state, and spend or capacity.",
      { file, line: rows[0]?.line },
    );
  const fault = (problem: string): InputError => new InputError(problem, { file, line: rows[row].line });
  const [columns, ignored]: [Heading[], string[]] = [[], []];
  for (const [at, cell] of rows[row].cells.entries()) {
    const text = String(cell);
    const { key, part, unit } = partsOf(text);
    if (yearOf(cell))
      throw fault(`the column "${text}" does not say what it holds. Call it "spend ${text}" or "capacity ${text}".`);
    if (!KEYS.includes(key)) {
      const stem = key.replace(/_?\d{4}_?/, "");
      if (KEYS.some((known) => distance(stem, known) <= (known.length > 5 ? 2 : 1) || stem.startsWith(`${known}_in_`)))
        throw fault(`${unknownName("column", text, KEYS).replace(/"\?.*/, '"?')} If it is no input, rename it.`);
      if (text !== "") ignored.push(text);
      continue;
    }
    if (key === "shares" && !part) throw fault(`give a column for each sector, such as "share construction".`);
    if (columns.some((one) => one.key === key && one.part === part))
      throw fault(`there are two columns for "${text}". Keep one.`);
    const [usual, known = []] = UNITS[key] ?? [];
    const plain = unit?.toLowerCase().replace(/us\$|usd|\$|dollars?|2024|\/y(ea)?r$|a year$|[\s,]/g, "");
    const factor = plain === undefined || !usual ? 1 : known.find(([pattern]) => pattern.test(plain))?.[1];
    if (factor === undefined)
      throw fault(`the unit of "${text}" is not known. Give it in ${usual}; dollars are those of 2024.`);
    columns.push({ at, text, key, part, factor });
  }
  return { row, columns, ignored };
}
