import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { overYears, type Path, sumOf } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { PROJECT_ASSETS } from "../../schemas/tables/projects.js";
import { percentOfGdp } from "../common/percent-of-gdp.js";
import type { Parts } from "./output.js";
import type { AddedDemand } from "./plants.js";
import type { Structure } from "./structure.js";

const ZERO = overYears(() => 0);

/** What projects buy. `flows` and `orders` are their tables, and `national` is the baseline. */
export function projectDemand(flows: Lookup<Path>, orders: Lookup<Path>, national: Lookup<Path>): AddedDemand[] {
  if (!PROJECT_ASSETS.some((asset) => flows.has(asset))) return [];
  const ofGdp = (name: string): Path => (flows.has(name) ? percentOfGdp(flows.get(name), national) : ZERO);
  const byIndustry = (variable: string): Path[] =>
    INDUSTRIES.map(({ name }) => (orders.has(name, variable) ? orders.get(name, variable) : ZERO));
  return [
    {
      cause: "domestic_demand",
      assets: Object.fromEntries(PROJECT_ASSETS.map((asset) => [asset, ofGdp(asset)])),
      exports: { capital_goods_exports: ofGdp("goods_exports"), service_exports: ofGdp("service_exports") },
      orders: { domestic: byIndustry("orders"), imported: sumOf(byIndustry("imports")) },
    },
  ];
}

/** Adds what projects' plants sell abroad. Their purchases are among the orders already. */
export function withOwnOutput(parts: readonly Parts[], orders: Lookup<Path>, { output }: Structure): readonly Parts[] {
  return INDUSTRIES.map(({ name, sector }, i) => {
    if (!orders.has(name, "own_output")) return parts[i];
    const [share, whole] = [
      orders.get(name, "own_output"),
      sumOf(output.filter((_, j) => INDUSTRIES[j].sector === sector)),
    ];
    const cost_and_trade = overYears((t) => parts[i].cost_and_trade[t] + (share[t] * whole[t]) / output[i][t]);
    return { ...parts[i], cost_and_trade };
  });
}
