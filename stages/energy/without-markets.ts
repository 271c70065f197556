import { sumBy } from "../../numerics/sum.js";
import { POWER_MARKETS, PRIMARY_FUELS, toDollarsPerMMBtu, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { POWER_SOURCES } from "../../schemas/dimensions/power.js";
import { InputError } from "../../schemas/errors.js";
import { energyAdditions } from "../../schemas/tables/energy.js";
import { someOf } from "../../schemas/words.js";
import { toward } from "./curves.js";
import { PROJECTED, type Rule } from "./ledger.js";
import { electricityPrices, fuelPrices } from "./prices.js";
import { NOTHING, type Setting } from "./setting.js";
import { givenTotals, sumTotals } from "./totals.js";
import { finalUse } from "./use.js";

const MOST_NAMED = 3;

/** Where a scenario gives each variable of `supply_input`. */
const KEYS: Readonly<Record<string, readonly string[]>> = Object.fromEntries([
  ...PRIMARY_FUELS.map((fuel) => [fuel, ["supply", fuel]]),
  ...["lng_exports", "fuel_exports"].map((name) => [name, [name]]),
  ...["plants", "grid"].map((name) => [name, ["power_investment", name]]),
]);

/** Wholesale prices and oil and gas output stay where they are given, and trade takes up any change in use. */
export function solveWithoutMarkets(setting: Setting): void {
  refuseWhatNeedsMarkets(setting);
  const inProportion = (): number => 1;
  const fuels = Object.keys(USE_GROUPS).filter((stem) => stem !== "electricity");
  // Electricity is settled before the other totals, because power plants burn fuel to supply it.
  const rules = [
    fuelPrices(setting),
    electricityFromFuel(setting),
    electricityPrices(setting),
    finalUse(setting),
    givenTotals(setting, ["electricity"], inProportion),
    powerFuel(setting),
    givenTotals(setting, fuels, inProportion),
  ];
  for (const t of PROJECTED) for (const rule of rules) rule(t);
  sumTotals(setting);
  deriveProduction(setting);
  deriveGeneration(setting);
}

function refuseWhatNeedsMarkets({ ledger, supply, additions, warn }: Setting): void {
  const lever = Object.keys(KEYS).find((name) => supply.has(name));
  if (lever)
    throw new InputError("without markets this moves nothing. Remove it, or remove markets: false.", {
      path: ["energy", ...KEYS[lever]],
      fromTop: true,
    });
  if (Object.keys(energyAdditions.variables ?? {}).some((name) => !name.endsWith("_use") && additions.has(name)))
    throw new InputError("without markets a plant, line or terminal displaces nothing. Remove markets: false.", {
      path: ["policy", "projects"],
      fromTop: true,
    });
  const idle = [...POWER_SOURCES.map((source) => `${source}_generation`), "natural_gas_exports"].filter((name) =>
    ledger.isGiven(name),
  );
  if (idle.length > 0) warn(`with markets: false, nothing responds to ${someOf(idle, MOST_NAMED)}.`);
}

const fuelsOfPower = ({ ledger }: Setting) =>
  POWER_MARKETS.map(({ price, use }) => ({ price: ledger.series(price), use: ledger.series(use) }));

/** The change in power plants' fuel bill, spread over the sales of electricity. */
function electricityFromFuel(setting: Setting): Rule {
  const { ledger, c } = setting;
  const [fuels, sales] = [fuelsOfPower(setting), ledger.baseline("electricity_use")];
  const average = ledger.series("electricity_price");
  const passed = c.get("pass_through", "electricity") / toDollarsPerMMBtu("electricity_price");
  return (t) =>
    average.setChange(t, (passed * sumBy(fuels, ({ price, use }) => price.change(t) * use.baseline[t])) / sales[t]);
}

/**
 * Fossil fuel burned moves with electricity use, and its mix shifts at once to the fuels that got cheaper.
 * As plants are replaced, dear fuel also loses ground to nuclear and renewable power.
 */
function powerFuel(setting: Setting): Rule {
  const { ledger, c } = setting;
  const fuels = fuelsOfPower(setting);
  const [total, sectors] = [
    ledger.series("electricity_use"),
    USE_GROUPS.electricity.map(({ use }) => ledger.series(use)),
  ];
  const [substitution, turnover] = [c.get("power_fuel_substitution"), c.get("equipment_turnover")];
  const [logBill, builtIn] = [NOTHING.slice(), NOTHING.slice()];
  return (t) => {
    const billAt = (side: "value" | "baseline") => sumBy(fuels, ({ price, use }) => price[side][t] * use.baseline[t]);
    logBill[t] = Math.log(billAt("value") / billAt("baseline"));
    builtIn[t] = toward(builtIn[t - 1], logBill[t - 1], turnover);
    const sales = total.isGiven
      ? total.ratio(t)
      : sumBy(sectors, ({ value }) => value[t]) / sumBy(sectors, ({ baseline }) => baseline[t]);
    const fossil = sales * Math.exp(c.get("fossil_power_elasticity") * builtIn[t]);
    const appeal = ({ price }: (typeof fuels)[number]): number => price.ratio(t) ** -substitution;
    const average =
      sumBy(fuels, (fuel) => fuel.use.baseline[t] * appeal(fuel)) / sumBy(fuels, ({ use }) => use.baseline[t]);
    for (const fuel of fuels) fuel.use.setRatio(t, (fossil * appeal(fuel)) / average);
  };
}

function deriveProduction({ ledger }: Setting): void {
  for (const well of ["crude_oil", "natural_gas"]) ledger.deriveDeviation(`${well}_production`, NOTHING);
  ledger.deriveDeviation("natural_gas_liquids_production", ledger.deviation("natural_gas_production"));
  ledger.deriveDeviation("electricity_production", ledger.deviation("electricity_use"));
  const [mined, burned] = [ledger.series("coal_production"), ledger.series("coal_use")];
  for (const t of PROJECTED) mined.set(t, Math.max(0, mined.baseline[t] + burned.change(t)));
}

/** Coal and gas plants generate what they burn, and renewable ones the rest. */
function deriveGeneration({ ledger }: Setting): void {
  for (const fuel of ["coal", "natural_gas"])
    ledger.deriveDeviation(`${fuel}_generation`, ledger.deviation(`power_${fuel}_use`));
  const sources = POWER_SOURCES.map((source) => ledger.series(`${source}_generation`));
  const [renewable, all] = [ledger.series("renewable_generation"), ledger.series("electricity_production")];
  for (const t of PROJECTED) {
    const missing = sumBy(sources, ({ baseline, value }) => baseline[t] * all.ratio(t) - value[t]);
    renewable.set(t, Math.max(0, renewable.value[t] + missing));
  }
}
