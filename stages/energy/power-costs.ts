import { POWER_MARKETS, toDollarsPerMMBtu, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { type Path, projected, sumOf } from "../../schemas/dimensions/years.js";
import { departureCost, runningCost, timeOnTheMargin } from "./curves.js";
import { useChange } from "./fuel-markets.js";
import type { Generation } from "./generation.js";
import { capacityFor } from "./plants.js";
import { NOTHING, orNothing, type Setting } from "./setting.js";

const BILLIONS_PER_CENT_AND_QUAD = toDollarsPerMMBtu("electricity_price");
/** Of the baseline's sales. Below it, costs are not spread over ever fewer customers. */
const FEWEST_SALES = 0.25;
const LEAST_PRICE_RATIO = 0.05;

export interface PowerCosts {
  /** The ratio to baseline of the average price that covers the year's costs. */
  priceRatio(t: number): number;
  /** In billion base-year dollars, once every year is solved. */
  accounts(): { power_cost: Path; power_rent: Path };
}

/**
 * At the baseline's mix and fuel prices, a kWh more costs what it fetches: fuel, plants and the grid.
 * The price moves with three things beyond that: fuel's price, the cost of leaving the mix, and a rent.
 * It also covers what projects charge, whose real cost is in their own accounts.
 */
export function powerCosts(setting: Setting, generation: Generation): PowerCosts {
  const { ledger, c, levies } = setting;
  const fuels = POWER_MARKETS.map(({ price, use }) => ({ price: ledger.series(price), use: ledger.series(use) }));
  const [mixCost, rentIn] = [costOfMix(setting, generation), rentOf(setting, generation)];
  const [sales, moreSold] = [ledger.baseline("electricity_use"), useChange(setting, "electricity")];
  const [baselinePrice, passThrough] = [ledger.baseline("electricity_price"), c.get("pass_through", "electricity")];
  const surcharge = orNothing(setting.additions, "power_surcharge");
  const [fuel, mix, rent] = [NOTHING.slice(), NOTHING.slice(), NOTHING.slice()];

  /** What customers pay beyond those three, where the scenario gives a price. It too uses resources. */
  const unexplained = (): Path => {
    const sectors = USE_GROUPS.electricity;
    if (!["electricity_price", ...sectors.map(({ price }) => price)].some((name) => ledger.isGivenSomewhere(name)))
      return NOTHING;
    const bills = sectors.map((market) => {
      const [{ baseline, value }, used] = [ledger.series(market.price), ledger.value(market.use)];
      const levy = levies.on.get(market);
      return projected(0, (t) => ((levy?.takenFrom(t, value[t]) ?? value[t]) - baseline[t]) * used[t]);
    });
    return sumOf(bills).map((bill, t) => bill * BILLIONS_PER_CENT_AND_QUAD - fuel[t] - mix[t] - rent[t] - surcharge[t]);
  };

  return {
    priceRatio(t) {
      fuel[t] = 0;
      for (const { price, use } of fuels) fuel[t] += price.change(t) * use.value[t];
      mix[t] = mixCost(t);
      rent[t] = rentIn(t);
      const sold = Math.max(FEWEST_SALES * sales[t], sales[t] + moreSold(t));
      const cents = (passThrough * fuel[t] + mix[t] + rent[t] + surcharge[t]) / (sold * BILLIONS_PER_CENT_AND_QUAD);
      return Math.max(LEAST_PRICE_RATIO, 1 + cents / baselinePrice[t]);
    },
    accounts: () => ({ power_cost: sumOf([mix, unexplained()]), power_rent: rent }),
  };
}

/**
 * The baseline's mix is the cheapest at its own fuel prices: each source's last kWh costs what a new gas plant's does.
 * Any other mix costs more, by the same curves that say how the mix responds. Gas plants that fall idle are still paid for.
 */
function costOfMix(setting: Setting, generation: Generation): (t: number) => number {
  const { c } = setting;
  const { of, added, coal, gas, renewableShare } = generation;
  const [substitution, gasFixedCost] = [c.get("new_plants.elasticity"), c.get("gas_fixed_cost")];
  const coalElasticity = Math.abs(c.get("coal_switching")) + c.get("coal_retirement.elasticity");
  const [newReactor, oldReactor] = [c.get("nuclear_cost.new"), c.get("nuclear_cost.existing")];
  const gasPlants = capacityFor(setting, gas.generation.baseline, "over years");
  return (t) => {
    const marginal = generation.gasCost(gas.price.baseline[t]);
    const contest = generation.contest(t);
    const whole = contest.renewable + contest.gas;
    const departed = (amount: number, share: number): number => share * departureCost(amount / whole / share);
    const isBaseline = of.renewable.change(t) === 0 && gas.generation.change(t) === 0;
    const apart =
      whole > 0 && !isBaseline
        ? departed(contest.renewable, renewableShare[t]) + departed(contest.gas, 1 - renewableShare[t])
        : 0;
    const ofRenewables = (marginal * whole * apart) / substitution;

    const coalValue = runningCost(coal, coal.price.baseline[t]) * coal.generation.baseline[t];
    const ofCoal = (coalValue * departureCost(coal.generation.ratio(t))) / coalElasticity;

    const reactors = of.nuclear.change(t) - added.nuclear[t];
    const ofNuclear = reactors * ((reactors > 0 ? newReactor : oldReactor) - marginal);

    gasPlants.serve(t, gas.generation.value[t] - added.natural_gas[t]);
    const idle = gasPlants.value[t] - gasPlants.baseline[t] - (gas.generation.change(t) - added.natural_gas[t]);
    return ofRenewables + ofCoal + ofNuclear + gasFixedCost * Math.max(0, idle);
  };
}

/** In the hours when gas sets the price, plants that burn no fuel are paid its running cost too. */
function rentOf({ c }: Setting, { of, gas, coal, baselineTotal }: Generation): (t: number) => number {
  const perShare = c.get("gas_on_the_margin");
  return (t) => {
    const unfuelled = of.nuclear.value[t] + of.renewable.value[t];
    const total = unfuelled + gas.generation.value[t] + coal.generation.value[t] + of.other.value[t];
    const share = total > 0 ? gas.generation.value[t] / total : 0;
    const time = timeOnTheMargin(gas.generation.baseline[t] / baselineTotal[t], share, perShare);
    return time * gas.heatRate * gas.price.change(t) * unfuelled;
  };
}
