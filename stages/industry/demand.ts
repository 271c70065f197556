import { type Category, followersOf } from "../../schemas/dimensions/demand.js";
import { type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import type { Cause } from "../../schemas/tables/industry.js";
import { EXPORTS } from "./baseline/demand.js";
import { allOf, type Deliveries, type InputOutput } from "./input-output.js";
import type { TradeEquations } from "./trade.js";

/** In billion base-year dollars, unless it says otherwise. */
export interface DemandChanges {
  /** A category's spending less its baseline, apart from what `orders` hold. */
  spending(category: Category): Path;
  /** An energy sector's change in output, as a fraction of the base year's. */
  energyOutput(sector: string): Path;
  /** Purchases that do not go through the bridge. */
  readonly orders: readonly { readonly cause: Cause; readonly orders: Deliveries }[];
  /** By industry, as fractions of the baseline price. */
  readonly pricesAgainstRivals: readonly Path[];
}

/** The change in input-output demand by cause and industry, in billion base-year dollars. */
export interface Demand {
  readonly byCause: Record<Cause, Path[]>;
  /** What further orders would add, with the trade balance held. */
  addedBy(orders: Deliveries): Path[];
}

const IMPORTS = followersOf("imports");

function causeOf(category: Category): Cause {
  if (category === "mining_structures" || category === "fuel_exports") return "energy_production";
  return EXPORTS.includes(category) ? "cost_and_trade" : "domestic_demand";
}

export function demandByCause(model: InputOutput, trade: TradeEquations, changes: DemandChanges): Demand {
  const ordersFor = (cause: Cause): Deliveries => {
    const bridged = model.deliveries((category) =>
      causeOf(category) === cause ? changes.spending(category) : undefined,
    );
    const others = changes.orders.filter((one) => one.cause === cause).map(({ orders }) => orders);
    return others.length === 0 ? bridged : allOf([bridged, ...others]);
  };
  const [home, abroad] = [ordersFor("domestic_demand"), ordersFor("cost_and_trade")];
  const energy = model.withFixed(ordersFor("energy_production"), changes.energyOutput);

  // Where the nation imports less than these orders draw in, US industries have won the difference.
  const imports = sumOf(IMPORTS.map(changes.spending));
  const netExports = sumOf([...[home, abroad, energy].map(trade.importsFor), scaled(imports, -1)]);
  const { gained, gainedFrom } = trade.balance(changes.pricesAgainstRivals, netExports);
  const withGains = ({ domestic }: Deliveries, gains: readonly Path[]): Path[] =>
    model.output(domestic.map((amounts, i) => sumOf([amounts, gains[i]])));
  return {
    byCause: {
      domestic_demand: model.output(home.domestic),
      cost_and_trade: withGains(abroad, gained),
      energy_production: model.output(energy.domestic),
    },
    addedBy: (orders) => withGains(orders, gainedFrom(trade.importsFor(orders))),
  };
}
