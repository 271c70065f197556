import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { tradeSignal } from "../../stages/energy/curves.js";
import { add } from "../common/annual.js";
import { assumed, type Coefficient, computed, published } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { aeo, cbo } from "../data/series.js";
import { adjusting, type CaseErrors, type CaseName, compared, type Fitter, SIDE_CASES, table1 } from "./cases.js";

const WELL_DECLINE = 0.25;
const GAS_SPEED = 0.5;
const TRADE_SPEED = 0.1;
const OF_OUTPUT = "share of output for each log point of price";

function markets(data: DataFolder, name: CaseName) {
  const row = (label: string) => compared((one) => table1(data, label, one), name);
  const net = (plus: string[], minus: string) =>
    compared((one) => {
      const [more, less] = [add(...plus.map((label) => table1(data, label, one))), table1(data, minus, one)];
      return (year) => more(year) - less(year);
    }, name);
  const [crude, liquids] = ["Production: Crude Oil and Lease Condensate", "Production: Natural Gas Plant Liquids"];
  return {
    name,
    oil: row(crude),
    liquids: row(liquids),
    gas: row("Production: Dry Natural Gas"),
    brent: row("Real Prices: Brent"),
    henryHub: row("Real Prices: Gas Price at Henry Hub"),
    oilExports: net([crude, liquids], "Use: Liquid Fuels"),
    gasExports: net(["Exports: Natural Gas"], "Imports: Natural Gas"),
  };
}

/** Supply curves and trade, from AEO2025's Table 1. */
export function supplyCoefficients(data: DataFolder, fit: Fitter): Coefficient[] {
  const all = SIDE_CASES.map((name) => markets(data, name));
  const over = (cases: typeof all, errors: (one: (typeof all)[number], values: readonly number[]) => number[]) =>
    cases.map((one): CaseErrors => ({ id: `AEO2025 ${one.name}`, errors: (values) => errors(one, values) }));
  // Only a case that leaves a curve in place can trace it.
  const sameWells = all.filter(({ name }) => !name.endsWith("supply"));
  const sameWorld = all.filter(({ name }) => !name.endsWith("oil_price"));
  const newWorld = all.filter((one) => !sameWorld.includes(one));
  // Oil's price moves gas's curve too, so that curve is traced where only demand moves.
  const [gasCurve] = fit(
    [{ name: "supply_elasticity.natural_gas", unit: OF_OUTPUT, start: 0.5 }],
    over(
      sameWells.filter((one) => sameWorld.includes(one)),
      ({ gas, henryHub }, [elasticity]) =>
        adjusting(henryHub.log, GAS_SPEED).map((price, i) => gas.ratio[i] - 1 - elasticity * price),
    ),
    "Gas output on Henry Hub",
  );
  return [
    assumed(
      "supply_speed.crude_oil",
      WELL_DECLINE,
      "share a year",
      "New wells replace about a quarter of output a year",
    ),
    assumed(
      "supply_speed.natural_gas",
      GAS_SPEED,
      "share a year",
      "Gas wells can be shut in or finished within a year: NEMS's short-run curves have elasticities of 0.2 to 1.25",
    ),
    ...fit(
      [{ name: "supply_elasticity.crude_oil", unit: OF_OUTPUT, start: 0.5 }],
      over(sameWells, ({ oil, brent }, [elasticity]) =>
        adjusting(brent.log, WELL_DECLINE).map((price, i) => oil.ratio[i] - 1 - elasticity * price),
      ),
      "Crude output on Brent",
    ),
    gasCurve,
    ...fit(
      [{ name: "associated_gas", unit: "elasticity", start: 0.3 }],
      over(newWorld, ({ oil, gas, henryHub }, [associated]) =>
        adjusting(henryHub.log, GAS_SPEED).map(
          (price, i) => gas.ratio[i] - 1 - gasCurve.value * price - associated * (oil.ratio[i] - 1),
        ),
      ),
      "Gas output that Henry Hub does not explain, on crude output",
    ),
    ...fit(
      ["crude_oil", "natural_gas"].map((fuel) => ({ name: `gas_liquids.${fuel}`, unit: "elasticity", start: 0.5 })),
      over(all, ({ oil, gas, liquids }, [withOil, withGas]) =>
        liquids.ratio.map((ratio, i) => ratio - 1 - withOil * (oil.ratio[i] - 1) - withGas * (gas.ratio[i] - 1)),
      ),
      "Output of gas liquids on that of crude and gas",
    ),
    ...fit(
      [{ name: "world_oil_price", unit: "log points a quad", start: 0 }],
      over(sameWorld, ({ brent, oilExports }, [slope]) =>
        brent.log.map((price, i) => price - slope * oilExports.change[i]),
      ),
      "Brent on net exports of liquids",
    ),
    ...fit(
      [
        { name: "gas_trade.natural_gas_price", unit: "quads a log point", start: -10 },
        { name: "gas_trade.crude_oil_price", unit: "quads a log point", start: 5 },
      ],
      over(all, ({ gasExports, henryHub, brent }, [toGas, toOil]) => {
        const wanted = henryHub.ratio.map((price, i) => toGas * tradeSignal(price) + toOil * brent.log[i]);
        return adjusting(wanted, TRADE_SPEED).map((quads, i) => gasExports.change[i] - quads);
      }),
      "Net exports of gas on Henry Hub and Brent",
    ),
    assumed(
      "gas_trade.speed",
      TRADE_SPEED,
      "share a year",
      "Terminals and pipelines take about ten years to plan and build",
    ),
    assumed(
      "supply_elasticity.coal",
      3,
      OF_OUTPUT,
      "Mines have spare capacity. EIA's average price follows the mix of mines, so its cases trace no curve",
    ),
    assumed("supply_speed.coal", 0.5, "share a year", "Surface mines add or drop shifts within two years"),
    assumed("coal_export_elasticity", -1, "elasticity", "Buyers abroad spend about the same on US coal at any price"),
    ethaneShare(data),
    ...lngCoefficients(data),
  ];
}

function ethaneShare(data: DataFolder): Coefficient {
  const ethane = data.long("aeo/fuel-users/nems_feedstock.csv", [], "Eth_feedstock", "Year")()(BASE_YEAR) / 1000;
  return assumed(
    "ethane_share",
    ethane / table1(data, "Production: Natural Gas Plant Liquids")(BASE_YEAR),
    "share of gas liquids",
    `Proxy: NEMS's ethane feedstock over the output of gas liquids, ${BASE_YEAR}. It leaves out exports`,
  );
}

const LNG_YEAR = 2040;
const CHARGE = { dollars: 3, year: 2021 };

/** The shares of gas that are burned to produce and pipe it, and to liquefy it. */
export function ownUse(data: DataFolder): { ofOutput: number; ofExports: number } {
  const gas = (row: string): number => aeo(data, 2023, 13, `Natural Gas: ${row}`)(LNG_YEAR);
  const burned = (row: string): number => gas(`Use by Sector: ${row}`);
  return {
    ofOutput:
      (burned("Industrial: Lease and Plant Fuel") + burned("Transportation: Pipeline Fuel")) /
      gas("Production: Dry Gas Production"),
    ofExports: -burned("Transportation: Liquefaction for Export") / gas("Net Imports: Liquefied Natural Gas"),
  };
}

function lngCoefficients(data: DataFolder): Coefficient[] {
  const prices = cbo(data, "gdp_price_index");
  return [
    computed("lng.fuel", ownUse(data).ofExports, "share of exports", `AEO2023, Table 13, ${LNG_YEAR}`),
    published(
      "lng.charge",
      (CHARGE.dollars * prices(BASE_YEAR)) / prices(CHARGE.year),
      `${BASE_YEAR} $/MMBtu`,
      "The liquefaction charge on the Gulf Coast in NEMS for AEO2025, nglngexp.txt",
    ),
    assumed(
      "lng.capital_cost",
      20,
      `${BASE_YEAR} $ for an MMBtu a year`,
      "A terminal costs about $1,000 for a tonne a year",
    ),
  ];
}
