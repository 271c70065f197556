import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { deviationOf, type Outcome } from "../../schemas/arrow/outcome.js";
import {
  BUSINESS_MARKETS,
  CONSUMER_FUELS,
  type ConsumerFuel,
  consumerMarkets,
  type Market,
  toDollarsPerMMBtu,
} from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { PriceDriver } from "../../schemas/tables/drivers.js";
import { upstreamShare } from "../common/pass-through.js";

/** Spending on baseline quantities, and its change at the scenario's prices. Billion base-year dollars. */
export interface Bill {
  readonly spending: Path;
  readonly change: Path;
}

export interface EnergyCosts {
  /** All of final users' baseline spending on energy. */
  readonly spending: Path;
  /** The five changes add up to the change in final users' energy bill: nothing is counted twice. */
  readonly bills: Readonly<Record<PriceDriver, Bill>>;
  /** The part of the wholesale change that consumers pay directly, for each of their fuels. */
  readonly passedToConsumers: Readonly<Record<ConsumerFuel, Path>>;
}

/**
 * The wholesale index covers all energy that businesses buy, and the wholesale content of consumers' fuels (MAM 1997, B-4).
 * Each consumer deflator keeps only what wholesale prices do not explain (B-1, B-3).
 */
export function energyCosts(prices: Lookup<Outcome>, use: Lookup<Outcome>, c: Coefficients): EnergyCosts {
  const delivered = (market: Market): Bill => {
    const price = prices.get(market.price);
    const spending = scaled(times(price.baseline, use.get(market.use).baseline), toDollarsPerMMBtu(market.price));
    return { spending, change: times(spending, deviationOf(price)) };
  };
  const wholesaleContent = (market: Market): Bill => {
    const wholesale = prices.get(`${market.fuel}_price`);
    const share = upstreamShare(
      c.get("pass_through", market.name),
      wholesale.baseline,
      prices.get(market.price).baseline,
    );
    const spending = times(delivered(market).spending, share);
    return { spending, change: times(spending, deviationOf(wholesale)) };
  };
  const fuels = Object.keys(CONSUMER_FUELS) as ConsumerFuel[];
  const passed = Object.fromEntries(fuels.map((fuel) => [fuel, billFor(consumerMarkets(fuel).map(wholesaleContent))]));
  const deflator = (fuel: ConsumerFuel): Bill => {
    const whole = billFor(consumerMarkets(fuel).map(delivered));
    return { spending: whole.spending, change: overYears((t) => whole.change[t] - passed[fuel].change[t]) };
  };
  const business = billFor(BUSINESS_MARKETS.map(delivered));
  const consumers = {
    electricity: deflator("electricity"),
    natural_gas: deflator("natural_gas"),
    heating_oil: deflator("heating_oil"),
    gasoline: deflator("gasoline"),
  };
  return {
    spending: sumOf([business, ...Object.values(consumers)].map(({ spending }) => spending)),
    bills: {
      wholesale_fuel: billFor([...Object.values(passed), business]),
      ...consumers,
    },
    passedToConsumers: Object.fromEntries(fuels.map((fuel) => [fuel, passed[fuel].change])) as Record<
      ConsumerFuel,
      Path
    >,
  };
}

function billFor(parts: readonly Bill[]): Bill {
  return { spending: sumOf(parts.map(({ spending }) => spending)), change: sumOf(parts.map(({ change }) => change)) };
}
