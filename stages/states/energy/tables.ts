import { type Outcome, type ResultSeries, totalOf } from "../../../schemas/arrow/outcome.js";
import {
  ELECTRICITY_MARKETS,
  MARKETS,
  type Market,
  toDollarsPerMMBtu,
  USE_GROUPS,
} from "../../../schemas/dimensions/fuels.js";
import { NATION } from "../../../schemas/dimensions/regions.js";
import { STATE_CODES } from "../../../schemas/dimensions/states.js";
import { dividedBy, overYears, scaled, sumOf, times } from "../../../schemas/dimensions/years.js";
import { tonnesPerMMBtu } from "../../energy/levies.js";
import type { StateMarkets } from "./markets.js";
import type { EnergyAfter } from "./policy.js";

const NONE = overYears(() => 0);
const HOMES = ELECTRICITY_MARKETS.find(({ sector }) => sector === "residential") as Market;

const withPolicy = (before: readonly Outcome[], after?: readonly Outcome["value"][]): readonly Outcome[] =>
  after ? before.map(({ baseline }, k) => ({ baseline, value: after[k] })) : before;

/** In each state and then the nation, whose price moves only by what the states' policies add to its bill. */
export function homePowerPrices(markets: StateMarkets, after?: EnergyAfter): Outcome[] {
  const [before, use, nation] = [markets.prices(HOMES), markets.use(HOMES), markets.national(HOMES.price)];
  const prices = withPolicy(before, after?.markets.get(HOMES)?.price);
  const [was, is] = [before, prices].map((all) => sumOf(all.map(({ value }, k) => times(value, use[k].value))));
  const cents = 1 / toDollarsPerMMBtu(HOMES.price);
  return [
    ...prices.map(({ baseline, value }) => ({ baseline: scaled(baseline, cents), value: scaled(value, cents) })),
    { baseline: nation.baseline, value: times(nation.value, dividedBy(is, was)) },
  ];
}

export function energySeries(markets: StateMarkets, after?: EnergyAfter): ResultSeries<"region">[] {
  const use = new Map(
    MARKETS.map((market) => [market, withPolicy(markets.use(market), after?.markets.get(market)?.use)]),
  );
  const usedIn = (market: Market, k: number): Outcome => (use.get(market) as Outcome[])[k];
  const factors = MARKETS.map((market) => 1000 * tonnesPerMMBtu(markets.c, market));
  const emitted = (k: number, side: keyof Outcome) =>
    sumOf(MARKETS.map((market, m) => scaled(usedIn(market, k)[side], factors[m])));
  const variables: Record<string, (k: number) => Outcome> = {
    ...Object.fromEntries(
      ["electricity", "natural_gas", "coal", "refined_products"].map((fuel) => [
        `${fuel}_use`,
        (k: number) => totalOf(USE_GROUPS[fuel].map((market) => usedIn(market, k))),
      ]),
    ),
    co2_emissions: (k) => ({ baseline: emitted(k, "baseline"), value: emitted(k, "value") }),
    carbon_fee_revenue: (k) => ({ baseline: NONE, value: after?.revenue[k] ?? NONE }),
  };
  const rows = Object.entries(variables).map(([variable, of]) => {
    const all = STATE_CODES.map((_, k) => of(k));
    return { variable, all: [...all, totalOf(all)] };
  });
  return [...STATE_CODES, NATION].flatMap((region, k) =>
    rows.map(({ variable, all }) => ({ region, variable, ...all[k] })),
  );
}
