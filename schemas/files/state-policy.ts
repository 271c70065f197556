import * as z from "zod";
import { DIVISION_SERIES } from "../dimensions/energy-series.js";
import { MANUFACTURING, SECTORS, type Sector } from "../dimensions/sectors.js";
import { STATE_CODES } from "../dimensions/states.js";
import { unknownName } from "../errors.js";
import { type Change, type ChangeRule, changeSchema, checkChange } from "./change.js";

/** What a lever by sector can name, and the sectors that each name covers. */
export const SECTOR_CHOICES: Readonly<Record<string, readonly Sector[]>> = {
  ...Object.fromEntries(SECTORS.map((sector) => [sector, [sector]])),
  manufacturing: MANUFACTURING,
  all: SECTORS,
};

const amount = (kind: string, example: number): ChangeRule => ({ kind, example, problem: () => undefined });
const within = (least: number, most: number, kind = "a percent", example = 2): ChangeRule => ({
  kind,
  example,
  problem: (figure) => (figure < least || figure > most ? `give ${kind} from ${least} to ${most}.` : undefined),
});
const POINTS = "percentage points";
const [MONEY, PERCENT] = [amount("million dollars a year", 500), within(-50, 100)];

function byName(
  kind: string,
  known: readonly string[],
  ruleOf: (name: string) => ChangeRule,
): z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodType<Change, Change>>> {
  return z
    .record(z.string(), z.custom<Change>(), { error: `give a figure for each ${kind}, such as { ${known[0]}: 5 }.` })
    .superRefine((given, context) => {
      for (const [name, change] of Object.entries(given)) {
        if (known.includes(name)) checkChange(change, ruleOf(name), context, name);
        else context.addIssue({ code: "custom", path: [name], message: unknownName(kind, name, known) });
      }
    })
    .optional();
}

const bySector = (rule: ChangeRule) => byName("sector", Object.keys(SECTOR_CHOICES), () => rule);

export const stateLevers = z.strictObject({
  energy: byName("series", Object.keys(DIVISION_SERIES), (series) =>
    within(series.endsWith("_price") ? -99 : -100, 1000),
  ),
  sales: bySector(MONEY),
  demand: bySector(MONEY),
  jobs: bySector(amount("a number of jobs", 1000)),
  production_cost: bySector(PERCENT),
  productivity: bySector(PERCENT),
  pay: bySector(PERCENT),
  investment: changeSchema(MONEY).optional(),
  government_spending: changeSchema(MONEY).optional(),
  taxes: changeSchema(within(-25, 25)).optional(),
  amenity: changeSchema(PERCENT).optional(),
  carbon_fee: changeSchema(within(0, 1000, "dollars a tonne", 50)).optional(),
  carbon_spending: changeSchema(within(0, 100)).optional(),
  corporate_tax_rate: changeSchema(within(-15, 25, POINTS)).optional(),
  investment_credit: changeSchema(within(0, 30, POINTS)).optional(),
  property_tax_rate: changeSchema(within(-3, 5, POINTS, 0.5)).optional(),
});
export type StateLever = keyof z.output<typeof stateLevers>;

export const statePolicies = z.record(z.string(), stateLevers).superRefine((given, context) => {
  for (const code of Object.keys(given).filter((one) => !STATE_CODES.includes(one)))
    context.addIssue({
      code: "custom",
      path: [code],
      message: `"${code}" is not a state. Give its postal code or its name, such as OH or Ohio.`,
    });
});
