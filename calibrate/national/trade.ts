import { sumBy } from "../../numerics/sum.js";
import { followersOf } from "../../schemas/dimensions/demand.js";
import { BUSINESS_FUELS, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import type { Baselines } from "../baselines.js";
import { assumed, type Coefficient, computed, published } from "../common/entries.js";
import { speed } from "./speed.js";

const LONG_RUN_ELASTICITY = 2;
/** The two estimates of the equation for `import_price`, summed and rounded. */
const PASS_THROUGH = 0.35;
const IMPORT_ELASTICITY = LONG_RUN_ELASTICITY * PASS_THROUGH;

const FRBUS = "The equation for the real exchange rate in the Federal Reserve's FRB/US model";

/** Trade and the dollar. History cannot fix these: the dollar and imports both rise in a boom. */
export function tradeCoefficients({ national, demand, energy }: Baselines): Coefficient[] {
  const gdp = national.variables.nominal_gdp.series(BASE_YEAR);
  const [exports, imports] = (["exports", "imports"] as const).map(
    (side) => sumBy(followersOf(side), (category) => demand[category].value(BASE_YEAR)) / gdp,
  );
  const crude = energy.crude_oil_price.series(BASE_YEAR) * toDollarsPerMMBtu("crude_oil_price");
  const businessOil = crude * sumBy(BUSINESS_FUELS.petroleum, ({ use }) => energy[use].series(BASE_YEAR));
  return [
    ...followersOf("imports").map((category) =>
      published(
        `real_${category}.price`,
        IMPORT_ELASTICITY,
        "elasticity",
        `A long-run trade elasticity of ${LONG_RUN_ELASTICITY} (Boehm, Levchenko and Pandalai-Nayar, The Long and Short (Run) of Trade Elasticities: 1.75 to 2.25), times the ${PASS_THROUGH} of a change in the dollar that reaches import prices`,
      ),
    ),
    speed("trade_price", 0.15, "Contracts and supply chains close half a gap in a year"),
    published("exchange_rate.rates", 0.048, "log change per point", FRBUS),
    published("exchange_rate.assets", 0.5, "log change per unit of GDP", FRBUS),
    assumed(
      "exchange_rate.fuels",
      1 / (exports + IMPORT_ELASTICITY * imports),
      "log change per unit of GDP",
      "The rise at which other trade makes room for a lasting surplus in fuels, at the elasticity of imports and one of 1 for exports",
    ),
    speed("fuel_balance", 0.15, "Markets close half a gap in a year"),
    assumed(
      "foreign_price_level.oil",
      businessOil / gdp,
      "elasticity",
      "Proxy: the crude oil in US businesses' fuel, as a share of GDP",
    ),
    assumed(
      "net_foreign_income.foreign_owned",
      0.25,
      "dollars per dollar of US owners' profits",
      "Foreigners hold about a fifth of US shares",
    ),
    computed(
      "passed_cost.imports",
      imports,
      "share of GDP",
      `Imports other than fuels and re-exports, national accounts, ${BASE_YEAR}`,
    ),
  ];
}
