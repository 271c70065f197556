import { sumBy } from "../../numerics/sum.js";
import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { FINAL_MARKETS, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { MMBTU_PER_KWH } from "../../schemas/dimensions/heat.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, add } from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { CASE_YEARS, type CaseId, type CaseName, compared, powerFuel, table1, table3, table8 } from "./cases.js";
import { inBaseYearDollarsOf } from "./prices.js";
import { responseTo } from "./response.js";
import { ownUse } from "./supply.js";

interface Pair {
  readonly baseline: readonly number[];
  readonly value: readonly number[];
}

/** A case that changes the price of gas, year by year: billion kWh, and base-year prices. */
export interface PowerCase extends Readonly<Record<"coal" | "gas" | "renewable" | "total" | "gasPrice", Pair>> {
  readonly id: CaseId;
  /** In quads. */
  readonly gasOutsidePower: Pair;
  readonly nuclear: readonly number[];
  readonly sales: readonly number[];
  readonly coalPrice: readonly number[];
  /** The change in the price of electricity. */
  readonly cents: readonly number[];
}

export function powerCases(data: DataFolder, baseline: Record<string, Sourced>, c: Coefficients): PowerCase[] {
  return [
    fromTable8(data, "high_oil_gas_supply"),
    fromTable1(data, baseline, c, "high_oil_gas_supply"),
    fromTable1(data, baseline, c, "low_oil_gas_supply"),
  ];
}

function fromTable8(data: DataFolder, name: CaseName): PowerCase {
  const real = (series: Annual): Annual => inBaseYearDollarsOf(data, BASE_YEAR + 1, series);
  const row = (label: string) => compared((one) => table8(data, label, one), name);
  const source = (fuel: string) => row(`Total Electricity Generation by Fuel: ${fuel}`);
  return {
    id: `AEO2026 ${name}`,
    coal: source("Coal"),
    gas: source("Natural Gas"),
    renewable: source("Renewable Sources"),
    nuclear: source("Nuclear").value,
    total: row("Total Electricity Generation"),
    sales: row("Electricity Sales by Sector: Total").value,
    gasPrice: compared((one) => real(powerFuel(data, "gas price, electric power", one)), name),
    gasOutsidePower: compared((one) => {
      const [all, power] = ["all sectors", "electric power"].map((who) => powerFuel(data, `gas use, ${who}`, one));
      return (year) => all(year) - power(year);
    }, name),
    coalPrice: CASE_YEARS.map(real(powerFuel(data, "coal price, electric power"))),
    cents: compared((one) => real(table8(data, "End-Use Prices: All Sectors Average", one)), name).change,
  };
}

/**
 * Proxy: AEO2025's generation is not at hand, so it is worked out from Table 1's fuels. Coal and the reference's gas
 * are the totals less our other sectors. Load follows its price, and gas plants make up the rest.
 */
function fromTable1(data: DataFolder, baseline: Record<string, Sourced>, c: Coefficients, name: CaseName): PowerCase {
  const use = (fuel: string, one: CaseName): Annual => table1(data, `Use: ${fuel}`, one);
  const burned = (row: string, fuel: "coal" | "natural_gas") =>
    compared((one) => {
      const others = add(
        ...FINAL_MARKETS.filter((market) => market.fuel === fuel).map((market) => baseline[market.use].series),
      );
      return (year) => (use(row, one)(year) - others(year)) / c.get("heat_rate", fuel);
    }, name);
  const [coal, gasBefore] = [burned("Coal", "coal"), burned("Natural Gas", "natural_gas").baseline];
  const renewable = compared(
    (one) => (year) => (use("Other Renewable Energy", one)(year) + use("Hydropower", one)(year)) / MMBTU_PER_KWH,
    name,
  );
  const reactors = table8(data, "Total Electricity Generation by Fuel: Nuclear")(CASE_YEARS[0]);
  const nuclear = compared(
    (one) => (year) => (reactors * use("Nuclear", one)(year)) / use("Nuclear", one)(CASE_YEARS[0]),
    name,
  );
  const before = gasBefore.map((gas, i) => gas + coal.baseline[i] + renewable.baseline[i] + nuclear.baseline[i]);

  const price = compared((one) => table1(data, "Real Prices: Electricity", one), name);
  const sold = (use: string): number => baseline[use].series(BASE_YEAR);
  const elasticity =
    sumBy(USE_GROUPS.electricity, (market) => c.get("long_run_elasticity", market.name) * sold(market.use)) /
    sold("electricity_use");
  const after = responseTo(price.log).map((response, i) => before[i] * Math.exp(elasticity * response));
  const salesShare = sold("electricity_use") / sold("electricity_production");
  const gas = {
    baseline: gasBefore,
    value: after.map((all, i) => all - coal.value[i] - renewable.value[i] - nuclear.value[i]),
  };
  // AEO2026's figure for all sectors has none of the gas that wells, pipelines and terminals burn.
  const allGas = compared((one) => {
    const [made, exported] = ["Production: Dry Natural Gas", "Exports: Natural Gas"].map((row) =>
      table1(data, row, one),
    );
    const { ofOutput, ofExports } = ownUse(data);
    return (year) => use("Natural Gas", one)(year) - ofOutput * made(year) - ofExports * exported(year);
  }, name);
  const outsidePower = (side: keyof Pair): number[] =>
    allGas[side].map((quads, i) => quads - gas[side][i] * c.get("heat_rate.natural_gas"));
  return {
    id: `AEO2025 ${name}`,
    coal,
    gas,
    gasOutsidePower: { baseline: outsidePower("baseline"), value: outsidePower("value") },
    renewable,
    nuclear: nuclear.value,
    total: { baseline: before, value: after },
    sales: after.map((all) => all * salesShare),
    gasPrice: compared((one) => table3(data, "Electric Power: Natural Gas", one), name),
    coalPrice: CASE_YEARS.map(table3(data, "Electric Power: Steam Coal")),
    cents: price.change,
  };
}
