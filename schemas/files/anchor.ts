import * as z from "zod";
import { GROWTH_CASES } from "./pack.js";
import { formatKey } from "./parse.js";

export const ANCHOR_FORMAT = 1;

/** anchor.json, in the folder that `openmam nems anchor` writes. */
export const anchorManifest = z.object({
  format: formatKey(ANCHOR_FORMAT),
  /** The version of OpenMAM that wrote it. */
  version: z.string(),
  /** The restart file that it was read from. */
  restart: z.string(),
  /** From the restart file, or else from the step that gave the energy path. */
  growth: z.enum(GROWTH_CASES).optional(),
  /** The first projected year of that step. */
  first_year: z.int().optional(),
  /** Whether the folder has the reference energy path yet. */
  energy: z.boolean(),
});
export type AnchorManifest = z.output<typeof anchorManifest>;
