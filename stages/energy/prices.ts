import { deviationOf, totalOf } from "../../schemas/arrow/outcome.js";
import {
  isPetroleum,
  MARKETS,
  type Market,
  PETROLEUM_GROUPS,
  PETROLEUM_PRODUCTS,
  toDollarsPerMMBtu,
} from "../../schemas/dimensions/fuels.js";
import { scaled, times, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import { upstreamShare } from "../common/pass-through.js";
import { type Ledger, PROJECTED, type Rule } from "./ledger.js";
import type { Setting } from "./setting.js";

type Price = (t: number) => number;

/** Of the baseline. A subsidy that reaches it is refused. */
const LEAST_PRICE = 1e-9;
/** When power gets very cheap, no sector's price falls below this part of the same percent fall. */
const LEAST_OF_PROPORTION = 0.5;

const inTurn =
  (rules: readonly Rule[]): Rule =>
  (t) => {
    for (const rule of rules) rule(t);
  };

/** Prices pass downstream: crude to products, and wholesale to delivered. */
export function fuelPrices(setting: Setting): Rule {
  const { ledger, c, markets } = setting;
  const isWholesaleGiven = (product: string): boolean =>
    ledger.isGiven(`${product}_price`) || ledger.isGiven("refined_products_price");
  const fromCrude = (product: string): Price =>
    followed(ledger, `${product}_price`, "crude_oil_price", c.get("pass_through", product), "refined_products_price");
  // The price of propane stands for all gas liquids. Only industry buys the ethane in them.
  const propane = markets && !isWholesaleGiven("propane") ? fromCrude("propane") : undefined;

  const wholesale = PETROLEUM_PRODUCTS.map((product): Rule => {
    const series = ledger.series(`${product}_price`);
    const price = product === "propane" && propane ? withEthane(setting, propane) : fromCrude(product);
    return (t) => series.set(t, price(t));
  });
  const delivered = MARKETS.filter(({ fuel }) => fuel !== "electricity").map((market) => {
    const { sector, fuel, name, price } = market;
    const group = isPetroleum(fuel) ? `${sector}_refined_products_price` : undefined;
    const upstream = fuel === "propane" && sector !== "industrial" ? propane : undefined;
    const before = followed(ledger, price, `${fuel}_price`, c.get("pass_through", name), group, upstream);
    return deliver(setting, market, before, group && ledger.isGiven(group) ? "levies included" : "before levies");
  });
  return inTurn([...wholesale, ...delivered]);
}

/** Ethane can be left in the gas stream, so its price follows gas, Btu for Btu. */
function withEthane({ ledger, c }: Setting, propane: Price): Price {
  const [{ baseline }, gas] = [ledger.series("propane_price"), ledger.series("natural_gas_price")];
  const share = c.get("ethane_share");
  const gasContent = upstreamShare(1, gas.baseline, baseline);
  return (t) => propane(t) + share * (baseline[t] * gasContent[t] * (gas.ratio(t) - 1) - (propane(t) - baseline[t]));
}

/** With markets, a cent on the average price is a cent to each sector, so that their bills add up to its cost. */
export function electricityPrices(setting: Setting): Rule {
  const { ledger, c, markets } = setting;
  const average = ledger.series("electricity_price");
  return inTurn(
    MARKETS.filter(({ fuel }) => fuel === "electricity").map((market) => {
      const [baseline, passThrough] = [ledger.baseline(market.price), c.get("pass_through", market.name)];
      const centForCent: Price = (t) =>
        Math.max(
          baseline[t] + passThrough * average.change(t),
          LEAST_OF_PROPORTION * baseline[t] * Math.min(1, average.ratio(t)),
        );
      const before = markets ? centForCent : followed(ledger, market.price, "electricity_price", passThrough);
      return deliver(setting, market, before, "before levies");
    }),
  );
}

function deliver(
  { ledger, levies }: Setting,
  market: Market,
  price: Price,
  basis: "before levies" | "levies included",
): Rule {
  const series = ledger.series(market.price);
  const levy = basis === "before levies" && levies.on.get(market);
  if (!levy) return (t) => series.set(t, price(t));
  return (t) => series.set(t, Math.max(levy.addedTo(t, price(t)), LEAST_PRICE * series.baseline[t]));
}

/** A price takes the percent change of its `group` if that is given. Otherwise it keeps its margin over `upstream`. */
function followed(
  ledger: Ledger,
  price: string,
  upstream: string,
  passThrough: number,
  group?: string,
  upstreamPrice?: Price,
): Price {
  const baseline = ledger.baseline(price);
  if (group && ledger.isGiven(group)) {
    const whole = ledger.series(group);
    return (t) => baseline[t] * whole.ratio(t);
  }
  const above = ledger.series(upstream);
  const inUnitsOfPrice = scaled(above.baseline, toDollarsPerMMBtu(upstream) / toDollarsPerMMBtu(price));
  const share = upstreamShare(passThrough, inUnitsOfPrice, baseline);
  return (t) =>
    baseline[t] * (1 + share[t] * ((upstreamPrice ? upstreamPrice(t) : above.value[t]) / above.baseline[t] - 1));
}

/** Each group's average price, at the baseline's quantities. */
export function averagePrices(ledger: Ledger): void {
  for (const [stem, markets] of Object.entries(PETROLEUM_GROUPS)) {
    const bills = markets.map(({ fuel, price, use }) => {
      const { baseline, value } = ledger.series(stem === "refined_products" ? `${fuel}_price` : price);
      return { baseline: times(baseline, ledger.baseline(use)), value: times(value, ledger.baseline(use)) };
    });
    ledger.deriveDeviation(`${stem}_price`, deviationOf(totalOf(bills)));
  }
}

/** Before the markets clear it judges the baseline's prices, and afterwards the scenario's. */
export function refuseFreeEnergy({ ledger, levies }: Setting): void {
  for (const [{ price }, levy] of levies.on) {
    const { baseline, value, isGiven } = ledger.series(price);
    const isFree = (t: number): boolean =>
      Math.min(value[t], levy.addedTo(t, baseline[t])) <= LEAST_PRICE * baseline[t];
    const t = isGiven ? undefined : PROJECTED.find(isFree);
    if (t !== undefined)
      throw new InputError(`in ${YEARS[t]} this subsidy leaves a price that is zero or negative. Make it smaller.`, {
        path: ["policy", "energy_tax", "add", price, "amount"],
        fromTop: true,
      });
  }
}
