import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { changeOf, deviationOf, totalOf, withDeviation } from "../../schemas/arrow/outcome.js";
import {
  isPetroleum,
  MARKETS,
  type Market,
  PETROLEUM_GROUPS,
  PETROLEUM_PRODUCTS,
  POWER_MARKETS,
  toDollarsPerMMBtu,
} from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, projected, scaled, sumOf, times } from "../../schemas/dimensions/years.js";
import { upstreamShare } from "../common/pass-through.js";
import { tonnesPerMMBtu } from "./carbon.js";
import type { Ledger } from "./ledger.js";

/** Prices pass downstream: crude to products, wholesale to delivered, power plants' fuel to electricity. */
export function derivePrices(ledger: Ledger, c: Coefficients, fee: Path): void {
  const unchanged = projected(0, () => 0);
  for (const fuel of ["crude_oil", "natural_gas", "coal"]) ledger.deriveDeviation(`${fuel}_price`, unchanged);
  for (const product of PETROLEUM_PRODUCTS) {
    const price = `${product}_price`;
    ledger.derive(
      price,
      followed(ledger, price, "crude_oil_price", c.get("pass_through", product), "refined_products_price"),
    );
  }
  const charged = fee.some(Boolean);
  const deliver = (market: Market): void => {
    const { sector, fuel, name, price } = market;
    const group = isPetroleum(fuel) ? `${sector}_refined_products_price` : undefined;
    const before = followed(ledger, price, `${fuel}_price`, c.get("pass_through", name), group);
    const isCharged = charged && !(group && ledger.isGiven(group));
    ledger.derive(price, isCharged ? sumOf([before, scaled(fee, tonnesPerMMBtu(c, market))]) : before);
  };
  MARKETS.filter(({ fuel }) => fuel !== "electricity").forEach(deliver);
  ledger.deriveDeviation("electricity_price", electricityDeviation(ledger, c.get("pass_through", "electricity")));
  MARKETS.filter(({ fuel }) => fuel === "electricity").forEach(deliver);

  for (const [stem, markets] of Object.entries(PETROLEUM_GROUPS)) {
    const bills = markets.map(({ fuel, price, use }) => {
      const { baseline, value } = ledger.outcome(stem === "refined_products" ? `${fuel}_price` : price);
      return { baseline: times(baseline, ledger.baseline(use)), value: times(value, ledger.baseline(use)) };
    });
    ledger.deriveDeviation(`${stem}_price`, deviationOf(totalOf(bills)));
  }
}

/** A price takes the percent change of its `group` if that is given. Otherwise it keeps its margin over `upstream`. */
function followed(ledger: Ledger, price: string, upstream: string, passThrough: number, group?: string): Path {
  if (group && ledger.isGiven(group)) return withDeviation(ledger.baseline(price), ledger.deviation(group)).value;
  const inUnitsOfPrice = scaled(ledger.baseline(upstream), toDollarsPerMMBtu(upstream) / toDollarsPerMMBtu(price));
  const share = upstreamShare(passThrough, inUnitsOfPrice, ledger.baseline(price));
  return withDeviation(ledger.baseline(price), times(share, ledger.deviation(upstream))).value;
}

/** The change in power plants' fuel bill, spread over the value of electricity sales. */
function electricityDeviation(ledger: Ledger, passThrough: number): Path {
  const fuelBill = sumOf(
    POWER_MARKETS.map(({ price, use }) => times(changeOf(ledger.outcome(price)), ledger.baseline(use))),
  );
  const sales = times(ledger.baseline("electricity_price"), ledger.baseline("electricity_use"));
  return overYears((t) => (passThrough * fuelBill[t]) / (sales[t] * toDollarsPerMMBtu("electricity_price")));
}
