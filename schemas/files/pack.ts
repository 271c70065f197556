import * as z from "zod";

/** Raise this when a release adds to the pack: an older one then gets what it lacks from the built-in one. */
export const PACK_FORMAT = 2;
export const PACK_MANIFEST = "pack.json";

export const GROWTH_CASES = ["low", "reference", "high"] as const;
export type Growth = (typeof GROWTH_CASES)[number];

/** EIA's reference keeps EPA's 2024 power-plant rule, and its alternative leaves it out. */
export const OUTLOOKS = ["reference", "alternative_electricity"] as const;
export type Outlook = (typeof OUTLOOKS)[number];

export const packManifest = z.strictObject({
  format: z.int().min(1).max(PACK_FORMAT),
  name: z.string(),
  /** A digest of the tables as calibration wrote them. */
  version: z.string(),
  years: z.strictObject({ first: z.int(), base: z.int(), last: z.int() }),
  sources: z.array(z.strictObject({ publisher: z.string(), data: z.string() })),
});
export type PackManifest = z.output<typeof packManifest>;

/**
 * A pack's table, as JSON. A row is a list of cells in the order of `columns`; a null label repeats the one above.
 * In a table by year, a row is a series, and its last cell lists a value for every year. In a matrix, it lists
 * one for each label of `across`.
 */
export interface PackTable {
  readonly columns: readonly string[];
  readonly across?: readonly string[];
  readonly rows: readonly (readonly (string | number | null | readonly number[])[])[];
}
