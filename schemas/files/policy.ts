import * as z from "zod";
import { BASE_YEAR, LAST_YEAR } from "../dimensions/years.js";
import { changeSchema } from "./change.js";
import { carbonFeeSchema, energyTaxSchema } from "./levies.js";
import { projectsSchema } from "./projects.js";
import { statePolicies } from "./state-policy.js";

// Far beyond any proposal. A larger figure is in dollars by mistake.
export const MOST_OF_GDP = 25;

const ofGdp = changeSchema({
  kind: "a percent of GDP",
  example: 1,
  problem: (percent) =>
    Math.abs(percent) > MOST_OF_GDP ? `give a percent of GDP, from -${MOST_OF_GDP} to ${MOST_OF_GDP}.` : undefined,
});

/** The bounds lie far beyond any proposal. They catch a figure in dollars or basis points. */
const within = (kind: string, least: number, most: number) =>
  changeSchema({
    kind,
    example: 1,
    problem: (figure) => (figure < least || figure > most ? `give ${kind}, from ${least} to ${most}.` : undefined),
  }).optional();

/** The first and last quarter of 2026Q1, 2026 or 2026-2030Q2, counted from year 0. */
export function quartersOf(key: string): readonly [number, number] | undefined {
  const [, year, quarter, toYear, toQuarter] = /^(\d{4})(?:Q([1-4]))?(?: ?- ?(\d{4})(?:Q([1-4]))?)?$/i.exec(key) ?? [];
  const first = 4 * Number(year) + Number(quarter ?? 1) - 1;
  const last = 4 * Number(toYear ?? year) + Number((toYear ? toQuarter : quarter) ?? 4) - 1;
  return first >= 4 * (BASE_YEAR + 1) && first <= last && last < 4 * (LAST_YEAR + 1) ? [first, last] : undefined;
}

const byPeriod = z.record(z.string(), z.number()).superRefine((amounts, context) => {
  for (const key of Object.keys(amounts).filter((one) => !quartersOf(one))) {
    const message = `"${key}" is not a period from ${BASE_YEAR + 1} to ${LAST_YEAR}. Write 2026Q1, 2026 or 2026-2030.`;
    context.addIssue({ code: "custom", path: [key], message });
  }
});

export const projectionYear = z
  .int()
  .min(BASE_YEAR + 1)
  .max(LAST_YEAR);
const target = (least: number, most: number) =>
  z
    .union([z.number().min(least).max(most), z.literal("baseline")], {
      error: `give a percent from ${least} to ${most}, or baseline.`,
    })
    .optional();

const balance = z
  .strictObject({
    lever: z.enum(["government_purchases", "personal_tax"]),
    gap: target(-10, 10),
    unemployment: target(1, 20),
    from: projectionYear.optional(),
    to: projectionYear.default(LAST_YEAR),
  })
  .refine(
    ({ gap, unemployment }) => gap === undefined || unemployment === undefined,
    "one lever meets one target. Remove gap or unemployment.",
  )
  .refine(({ from, to }) => from === undefined || from <= to, '"from" is after "to". Swap them.');

export const policySchema = z.strictObject({
  carbon_fee: carbonFeeSchema.optional(),
  energy_tax: energyTaxSchema.optional(),
  government_purchases: ofGdp.optional(),
  personal_tax: ofGdp.optional(),
  corporate_tax_rate: within("percentage points", -21, 40),
  payroll_tax_rate: within("percentage points", -15, 20),
  investment_credit: within("percentage points", -50, 50),
  social_security_cola: within("points a year", -10, 10),
  federal_pay_raise: within("points a year", -10, 10),
  productivity: within("a percent", -25, 50),
  vehicle_cost: changeSchema({ kind: "dollars a vehicle", example: 1500, problem: () => undefined }).optional(),
  balance: balance.optional(),
  projects: projectsSchema.optional(),
  states: statePolicies.optional(),
  add_factors: z.record(z.string(), byPeriod).optional(),
});

export type Policy = z.output<typeof policySchema>;
