import * as z from "zod";
import { formatKey } from "./parse.js";
import type { Scenario } from "./scenario.js";
import { isKeyed } from "./settings.js";

export const SWEEP_FORMAT = 1;
export const MOST_POINTS = 1_000_000;
export const MOST_FACTORS = 100;
/** Points times outputs, which are held in memory for the sensitivity measures. */
export const MOST_RESULTS = 20_000_000;

const DESIGNS = ["grid", "one-at-a-time", "monte-carlo", "latin-hypercube", "sobol"] as const;
export type DesignName = (typeof DESIGNS)[number];

function numbers(form: string, count: number, isSound: (given: number[]) => boolean) {
  return z
    .array(z.number())
    .refine((given) => given.length === count && isSound(given), `give ${form}.`)
    .optional();
}

const distribution = z
  .strictObject({
    uniform: numbers("[low, high], with low below high", 2, ([low, high]) => low < high),
    normal: numbers("[mean, standard deviation], with the deviation above 0", 2, ([, deviation]) => deviation > 0),
    lognormal: numbers(
      "[mean, standard deviation] of the logarithm, with the deviation above 0",
      2,
      ([, deviation]) => deviation > 0,
    ),
    triangular: numbers(
      "[low, mode, high], in that order",
      3,
      ([low, mode, high]) => low <= mode && mode <= high && low < high,
    ),
    values: z.array(z.json()).min(1).optional(),
  })
  .refine(
    (given) => Object.keys(given).length === 1,
    "give exactly one of uniform, normal, lognormal, triangular and values.",
  );
export type Distribution = z.output<typeof distribution>;

const output = z
  .object({
    table: z.string(),
    /** The heading of its column in results.csv. */
    name: z.string().min(1).optional(),
    measure: z.string().optional(),
    /** A list gives an output for each, and a fan chart. */
    year: z
      .union([z.string(), z.number(), z.array(z.int()).min(1)], { error: "give a year, or a list of years." })
      .optional(),
  })
  // The table's keys, such as variable, sector and year, which pick one row.
  .catchall(
    z.custom<string | number | number[] | undefined>(
      (label) => typeof label === "string" || typeof label === "number",
      "give one label.",
    ),
  );
export type OutputRequest = z.output<typeof output>;

export const sweepSchema = z.strictObject({
  format: formatKey(SWEEP_FORMAT).default(SWEEP_FORMAT),
  scenario: z
    .custom<string | Scenario>(
      (given) => typeof given === "string" || isKeyed(given),
      "give a scenario file's path, or a scenario.",
    )
    .optional(),
  design: z.enum(DESIGNS, {
    error: ({ input }) => (input === undefined ? `choose one of: ${DESIGNS.join(", ")}.` : undefined),
  }),
  samples: z.int().min(2).optional(),
  seed: z.int().default(1),
  factors: z
    .record(z.string(), distribution)
    .refine(
      (factors) => Object.keys(factors).length > 0 && Object.keys(factors).length <= MOST_FACTORS,
      `give from 1 to ${MOST_FACTORS} factors.`,
    ),
  outputs: z.array(output).min(1),
});

export type Sweep = z.input<typeof sweepSchema>;
export type ResolvedSweep = z.output<typeof sweepSchema>;
