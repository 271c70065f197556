import * as z from "zod";
import type { Variables } from "../arrow/table.js";
import { DIVISION_SERIES, ENERGY_SERIES, seriesProblem } from "../dimensions/energy-series.js";
import { DIVISIONS, type Division } from "../dimensions/regions.js";
import { FIRST_PROJECTED_YEAR } from "../dimensions/years.js";
import { type Change, changeSchema, checkChange } from "./change.js";
import { GROWTH_CASES, OUTLOOKS } from "./pack.js";
import { formatKey } from "./parse.js";
import { policySchema, projectionYear } from "./policy.js";

const SCENARIO_FORMAT = 1;

export const ENGINES = ["structural", "surface"] as const;
export type Engine = (typeof ENGINES)[number];

function percentProblem(series: string, percent: number): string | undefined {
  if (series.endsWith("_price") && percent <= -100)
    return `${percent}% leaves a price that is zero or negative. Give more than -100.`;
  return percent < -100 ? `${percent}% leaves a negative quantity. Give -100 or more.` : undefined;
}

/** Percents from the baseline, by series. */
function changesIn(known: Variables): z.ZodRecord<z.ZodString, z.ZodType<Change, Change>> {
  return z.record(z.string(), z.custom<Change>()).superRefine((given, context) => {
    for (const [series, change] of Object.entries(given)) {
      const rule = { kind: "a percent", example: 20, problem: (percent: number) => percentProblem(series, percent) };
      if (Object.hasOwn(known, series)) checkChange(change, rule, context, series);
      else context.addIssue({ code: "custom", path: [series], message: seriesProblem(series, known) });
    }
  });
}

const text = z.string().trim().min(1);
const sheet = z.union([text, z.number().transform(String)]);

const divisionChanges = changesIn(DIVISION_SERIES).optional();
const byDivision = Object.fromEntries(DIVISIONS.map((name) => [name, divisionChanges])) as Record<
  Division,
  typeof divisionChanges
>;

const shift = changeSchema({
  kind: "a percent",
  example: 20,
  problem: (percent) => percentProblem("supply", percent),
}).optional();

const invested = changeSchema({ kind: "billion dollars", example: 20, problem: () => undefined }).optional();

const energy = z
  .strictObject({
    file: z.union([text, z.array(text)], { error: "give a file's path, or a list of paths." }).optional(),
    sheet: z.union([sheet, z.array(sheet)], { error: "give a sheet's name, or a list of names." }).optional(),
    case: text.optional(),
    reference: text.optional(),
    dollar_year: z.union([z.int(), z.literal("nominal")], { error: "give a year, or nominal." }).optional(),
    decimal: z.enum(["point", "comma"]).optional(),
    infer_wholesale: z.boolean().optional(),
    change: changesIn(ENERGY_SERIES).default({}),
    supply: z.strictObject({ crude_oil: shift, natural_gas: shift, coal: shift }).optional(),
    lng_exports: changeSchema({ kind: "billion cubic feet a day", example: 10, problem: () => undefined }).optional(),
    fuel_exports: shift,
    power_investment: z.strictObject({ plants: invested, grid: invested }).optional(),
    divisions: z.strictObject(byDivision).optional(),
  })
  .superRefine((given, context) => {
    for (const key of ["sheet", "case", "reference", "dollar_year", "decimal", "infer_wholesale"] as const) {
      if (given[key] === undefined || given.file?.length) continue;
      context.addIssue({
        code: "custom",
        path: [key],
        message: "it applies to an energy file, and there is none. Add energy.file, or remove this.",
      });
    }
  });

const cycle = z.strictObject({
  command: z
    .array(z.union([text, z.number().transform(String)]), {
      error: "give the program and its arguments as a list, such as [python3, model.py].",
    })
    .min(1)
    .optional(),
  format: z.enum(["csv", "arrow"]).default("csv"),
  files: z.array(text).default([]),
  timeout: z.number().positive().max(1e6).default(3600),
  relaxation: z.number().positive().max(1).default(0.8),
  tolerance: z.number().positive().default(0.001),
  max_rounds: z.int().min(2).max(1000).default(30),
});
export type Cycle = z.output<typeof cycle>;

const intervals = z.strictObject({ draws: z.int().min(20).max(10_000).default(200), seed: z.int().min(0).default(1) });
export type Intervals = z.output<typeof intervals>;

export const scenarioSchema = z
  .strictObject({
    format: formatKey(SCENARIO_FORMAT).default(SCENARIO_FORMAT),
    name: z.union([text, z.number().transform(String)], { error: "give the name as text." }).optional(),
    start: projectionYear.default(FIRST_PROJECTED_YEAR),
    growth: z.enum(GROWTH_CASES).default("reference"),
    outlook: z.enum(OUTLOOKS).default("reference"),
    engine: z.enum(ENGINES).default("structural"),
    feedback: z.boolean().default(true),
    energy: energy.prefault({}),
    policy: policySchema.prefault({}),
    cycle: cycle.optional(),
    intervals: intervals.optional(),
    parameters: z.record(z.string(), z.record(z.string(), z.unknown())).default({}),
    plugins: z.array(text).default([]),
  })
  .superRefine(({ start, engine, feedback, policy, cycle, intervals }, context) => {
    const refuse = (message: string, ...path: string[]): void => context.addIssue({ code: "custom", message, path });
    if (intervals && engine === "surface")
      refuse("the surface engine has no coefficients to draw. Use engine: structural.", "intervals");
    if (policy.balance && (policy.balance.from ?? start) > policy.balance.to)
      refuse(
        `it ends before the scenario starts, in ${start}. Give "from", or a later "to".`,
        "policy",
        "balance",
        "to",
      );
    if (cycle && !feedback)
      refuse("without feedback there is nothing to iterate. Remove cycle, or feedback: false.", "cycle");
    for (const [lever, setting] of Object.entries(policy)) {
      if (engine === "surface" && !["carbon_fee", "energy_tax", "states"].includes(lever) && setting !== undefined)
        refuse("the surface engine lacks this lever. Remove it, or use engine: structural.", "policy", lever);
    }
  });

/** A scenario as it is written. Every key is optional. */
export type Scenario = z.input<typeof scenarioSchema>;
/** A scenario with its defaults filled in. */
export type ResolvedScenario = z.output<typeof scenarioSchema>;
