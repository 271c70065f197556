import { changeOf, type Outcome } from "../../schemas/arrow/outcome.js";
import type { Asset } from "../../schemas/dimensions/assets.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { POWER_TECHNOLOGIES } from "../../schemas/dimensions/power.js";
import { overYears, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import { type Lookup, lookupOf } from "../../schemas/lookup.js";
import type { Cause } from "../../schemas/tables/industry.js";
import type { Purchase } from "../common/spending-patterns.js";
import type { Deliveries } from "./input-output.js";

/** Investment that the national table holds, and that has suppliers of its own. A new source needs only one of these. */
export interface AddedDemand {
  readonly cause: Cause;
  /** Where the national model has put it, in percent of baseline GDP. */
  readonly assets: Readonly<Partial<Record<Asset, Path>>>;
  /** The same, of what it sells abroad. */
  readonly exports?: Readonly<Partial<Record<Category, Path>>>;
  /** The same spending, by supplier. */
  readonly orders: Deliveries;
}

const POSITIONS = lookupOf("industry", new Map(INDUSTRIES.map(({ name }, i) => [name, i])));
const ZERO = overYears(() => 0);

/** What some spending, in billion base-year dollars, calls for by each one's pattern. */
export function ordersBy(plants: readonly (readonly [pattern: readonly Purchase[], spending: Path])[]): Deliveries {
  const domestic = INDUSTRIES.map(() => ZERO);
  const imports: Path[] = [];
  for (const [pattern, spending] of plants)
    for (const { industry, share, imported } of pattern) {
      const i = POSITIONS.get(industry);
      domestic[i] = sumOf([domestic[i], scaled(spending, share * (1 - imported))]);
      imports.push(scaled(spending, share * imported));
    }
  return { domestic, imported: sumOf(imports) };
}

/** Power plants and the grid. Where `investment` has no technologies, their spending buys what its categories do. */
export function powerPlants(
  patterns: Lookup<readonly Purchase[]>,
  investment: Lookup<Outcome>,
  flows: Lookup<Path>,
): AddedDemand[] {
  const flow = (name: string): Path => (flows.has(name) ? flows.get(name) : ZERO);
  const assets = { power_communication: flow("power_structures"), power_equipment: flow("power_equipment") };
  const built = POWER_TECHNOLOGIES.filter((kind) => investment.has(kind));
  if (built.length === 0 || !Object.values(assets).some((path) => path.some(Boolean))) return [];
  const orders = ordersBy(built.map((kind) => [patterns.get(kind), changeOf(investment.get(kind))]));
  return [{ cause: "energy_production", assets, orders }];
}
