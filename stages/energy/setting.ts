import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { overYears, type Path } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { Ledger } from "./ledger.js";
import type { Levies } from "./levies.js";

/** All that the energy stage works from. */
export interface Setting {
  readonly ledger: Ledger;
  readonly c: Coefficients;
  /** Whether supply and power respond. If not, wholesale prices and oil and gas output stay where they are given. */
  readonly markets: boolean;
  readonly levies: Levies;
  /** The table `supply_input`. */
  readonly supply: Lookup<Path>;
  /** The table `energy_additions`. */
  readonly additions: Lookup<Path>;
  /** Ratios to the baseline. */
  activity(name: string): Path;
  warn(message: string): void;
}

export const NOTHING: Path = overYears(() => 0);

export function orNothing(paths: Lookup<Path>, ...labels: string[]): Path {
  return paths.has(...labels) ? paths.get(...labels) : NOTHING;
}

/** A coefficient that the equations divide by, or that has no meaning beyond `most`. */
export function positive(c: Coefficients, name: string, most = Number.POSITIVE_INFINITY): number {
  const value = c.get(name);
  if (value > 0 && value <= most) return value;
  throw new InputError(`give more than 0${Number.isFinite(most) ? `, and at most ${most}` : ""}.`, {
    path: ["coefficients", name],
  });
}
