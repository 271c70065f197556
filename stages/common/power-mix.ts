// How dearer fuel reaches the price of power in each place. Divisions and states share it.
import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { changeOf, type Outcome } from "../../schemas/arrow/outcome.js";
import { type Market, POWER_MARKETS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { BASE, blankPath, overYears, type Path, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { inProportion } from "./shares.js";

// A price that moves by more than this many times its fuel has some other cause, which all places share.
const MOST_MARKUP = 2;

/** Places that together are the nation, and its energy scenario. */
export interface PowerSystem {
  readonly places: readonly string[];
  /** `division_weights` or `state_shares`. */
  readonly weights: Cells;
  readonly gasForCoal: number;
  national(series: string): Outcome;
  /** A place's price over its baseline, where that is not the nation's. */
  local(place: string, price: string): Path | undefined;
}

/** Each place's claim on a fuel of power plants. Gas gains where the baseline retires coal. */
export function plantFuelClaims(
  { national, gasForCoal }: Pick<PowerSystem, "national" | "gasForCoal">,
  market: Market,
  sharesOf: (market: Market) => readonly number[],
): Path[] {
  if (market.fuel !== "natural_gas") return sharesOf(market).map((share) => blankPath().fill(share));
  const coalMarket = POWER_MARKETS.find(({ fuel }) => fuel === "coal") as Market;
  const [gas, coal, coalShares] = [
    national(market.use).baseline,
    national(coalMarket.use).baseline,
    sharesOf(coalMarket),
  ];
  const replaced = overYears((t) => gasForCoal * Math.max(0, coal[BASE] - coal[t]));
  return sharesOf(market).map((share, k) => overYears((t) => share * gas[BASE] + coalShares[k] * replaced[t]));
}

/**
 * What changed fuel prices add to the cost of each place's power, in dollars a million Btu sold, or undefined if none
 * changed. Fuel is the mean of what is burned before and after. Where the nation's price moves by more than its fuel,
 * the rest is the cost of switching and the rent of setting the price, which fall on the same places.
 */
export function fuelCostOfPower(system: PowerSystem): Path[] | undefined {
  const { places, weights, national, local } = system;
  const bills = POWER_MARKETS.flatMap((market) => {
    const [price, use] = [national(market.price), national(market.use)];
    const rises = places.map((place) => {
      const ratio = local(place, market.price);
      return overYears((t) => (ratio ? price.baseline[t] * ratio[t] : price.value[t]) - price.baseline[t]);
    });
    if (!rises.some((rise) => rise.some(Boolean))) return [];
    const burned = inProportion(
      overYears((t) => (use.baseline[t] + use.value[t]) / 2),
      plantFuelClaims(system, market, ({ name }) => places.map((place) => weights.get(place, `burned_for.${name}`))),
    );
    return [{ rises, burned }];
  });
  if (bills.length === 0) return undefined;
  const sales = national("electricity_use").baseline;
  const costs = places.map((_, k) => sumOf(bills.map(({ rises, burned }) => times(rises[k], burned[k]))));
  const [allCosts, rise] = [sumOf(costs), changeOf(national("electricity_price"))];
  const markup = overYears((t) => {
    const ratio = (rise[t] * toDollarsPerMMBtu("electricity_price") * sales[t]) / allCosts[t];
    return Math.min(MOST_MARKUP, Math.max(1, ratio || 1)) / sales[t];
  });
  return places.map((place, k) => scaled(times(costs[k], markup), 1 / weights.get(place, "electricity_use")));
}

/** The price ratios of some `members` of the places: they differ by `costs`, and keep `mean` over their spending. */
export function aroundMean(
  { places, weights, national }: PowerSystem,
  { name, price }: Market,
  members: readonly string[],
  costs: readonly Path[],
  mean: Path,
): Path[] {
  const usual = scaled(national(price).baseline, toDollarsPerMMBtu(price));
  const rises = members.map((place) => {
    const [cost, level] = [costs[places.indexOf(place)], weights.get(place, `price_level.${name}`)];
    return overYears((t) => cost[t] / (usual[t] * level));
  });
  const spent = sumBy(members, (place) => weights.get(place, price));
  const common = sumOf(
    members.map((place, k) => scaled(rises[k], spent ? weights.get(place, price) / spent : 1 / members.length)),
  );
  return rises.map((rise) => overYears((t) => Math.max(0, mean[t] + (rise[t] - common[t]))));
}
