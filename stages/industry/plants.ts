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

/** What the energy markets build, as the tables `energy_investment`, `energy_resources` and `energy_flows` have it. */
export interface EnergyBuilding {
  readonly power: Lookup<Outcome>;
  readonly resources: Lookup<Outcome>;
  readonly flows: Lookup<Path>;
}

/** Power plants, the grid and gas terminals. Spending that comes with no technology buys what its categories do. */
export function energyPlants(
  patterns: Lookup<readonly Purchase[]>,
  { power, resources, flows }: EnergyBuilding,
): AddedDemand[] {
  const flow = (name: string): Path => (flows.has(name) ? flows.get(name) : ZERO);
  const builds = [
    {
      assets: { power_communication: flow("power_structures"), power_equipment: flow("power_equipment") },
      kinds: POWER_TECHNOLOGIES.filter((kind) => power.has(kind)).map((kind) => [kind, power.get(kind)] as const),
    },
    {
      assets: { commercial_other: flow("lng_investment") },
      kinds: resources.has("lng_investment") ? [["lng_terminal", resources.get("lng_investment")] as const] : [],
    },
  ];
  return builds
    .filter(({ assets, kinds }) => kinds.length > 0 && Object.values(assets).some((path) => path.some(Boolean)))
    .map(({ assets, kinds }) => ({
      cause: "energy_production",
      assets,
      orders: ordersBy(kinds.map(([kind, spending]) => [patterns.get(kind), changeOf(spending)])),
    }));
}
