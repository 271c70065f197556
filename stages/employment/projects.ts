import type { Outcome } from "../../schemas/arrow/outcome.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { employersOf, type JobSector } from "../../schemas/dimensions/sectors.js";
import { overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

function inSector(orders: Lookup<Path>, variable: string, isWanted: (sector: string) => boolean): Path {
  const there = INDUSTRIES.filter(({ name, sector }) => isWanted(sector) && orders.has(name, variable));
  return sumOf(there.map(({ name }) => orders.get(name, variable)));
}

/** Output by sector, less that of projects' plants, which hire their own staff. `orders` is the table `project_orders`. */
export function withoutPlants(output: Lookup<Outcome>, orders: Lookup<Path>): Lookup<Outcome> {
  const sectors = new Set<string>(
    INDUSTRIES.flatMap(({ name, sector }) => (orders.has(name, "own_output") ? sector : [])),
  );
  return {
    has: output.has,
    get(sector) {
      if (!sectors.has(sector)) return output.get(sector);
      const [{ baseline, value }, share] = [
        output.get(sector),
        inSector(orders, "own_output", (one) => one === sector),
      ];
      return { baseline, value: overYears((t) => value[t] - share[t] * baseline[t]) };
    },
  };
}

/** That staff, in each sector that has any. */
export function plantStaff(orders: Lookup<Path>): Map<JobSector, Path> {
  const sectors = new Set(INDUSTRIES.flatMap(({ name, sector }) => (orders.has(name, "staff") ? sector : [])));
  return new Map(
    [...sectors].map((sector) => [
      employersOf(sector).at(-1) as JobSector,
      inSector(orders, "staff", (one) => one === sector),
    ]),
  );
}
