import { sumBy } from "../../numerics/sum.js";
import { labelColumn } from "../../schemas/arrow/columns.js";
import { pathsOf } from "../../schemas/arrow/paths.js";
import type { TableOf } from "../../schemas/arrow/table.js";
import { isAmong, SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { STATE_CODES } from "../../schemas/dimensions/states.js";
import { BASE, overYears, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import { SECTOR_CHOICES, type StateLever } from "../../schemas/files/state-policy.js";
import type { stateInput } from "../../schemas/tables/states.js";
import type { Structure } from "./structure.js";

/** One line of a state's policy. `state` is its position. */
export interface Lever {
  readonly state: number;
  readonly lever: StateLever;
  readonly target: string;
  readonly path: Path;
}

/** Sales and jobs that a policy adds to one sector of one state, in the units of the results. */
export interface Addition {
  readonly state: number;
  readonly sector: number;
  readonly output: Path;
  readonly jobs: Path;
}

export function leversOf(table: TableOf<typeof stateInput>): Lever[] {
  const { has, get } = pathsOf(table, "value", "region", "lever", "target");
  const [regions, levers, targets] = ["region", "lever", "target"].map((name) => labelColumn(table, name).labels);
  return regions.flatMap((region) =>
    levers.flatMap((lever) =>
      targets.flatMap((target) =>
        has(region, lever, target)
          ? { state: STATE_CODES.indexOf(region), lever: lever as StateLever, target, path: get(region, lever, target) }
          : [],
      ),
    ),
  );
}

/** The positions of the sectors that a lever names. */
export function sectorsOf({ target }: Lever): number[] {
  return [...SECTORS.keys()].filter((i) => isAmong(SECTOR_CHOICES[target], SECTORS[i]));
}

/** The nation's baseline in one sector. */
export type NationalLevels = (sector: Sector) => Readonly<Record<"output" | "jobs", Path>>;

/** Jobs bring sales, and sales jobs, at the nation's ratio. An amount for many sectors is divided by their sizes in the state. */
export function additionsOf(levers: readonly Lever[], { sectors }: Structure, nation: NationalLevels): Addition[] {
  return levers
    .filter(({ lever }) => lever === "sales" || lever === "jobs")
    .flatMap((one) => {
      const [members, measure] = [sectorsOf(one), one.lever === "jobs" ? "jobs" : "output"] as const;
      const whole = sumBy(members, (i) => sectors[i][measure][one.state]);
      return members.map((sector) => {
        const { name, output: inBaseDollars, [measure]: size } = sectors[sector];
        const { output, jobs } = nation(name);
        const part = members.length > 1 ? size[one.state] / whole : 1;
        const unit = measure === "jobs" ? 1e-6 : (1e-3 * output[BASE]) / sumBy(inBaseDollars, Number);
        const fraction = overYears((t) => (one.path[t] * unit) / (measure === "jobs" ? jobs : output)[t]);
        return {
          state: one.state,
          sector,
          output: scaled(times(fraction, output), part),
          jobs: scaled(times(fraction, jobs), part),
        };
      });
    });
}
