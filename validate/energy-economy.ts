import type { Annual } from "../calibrate/common/annual.js";
import type { DataFolder } from "../calibrate/data/folder.js";
import { aeo } from "../calibrate/data/series.js";
import { marketCoefficients } from "../calibrate/energy/coefficients.js";
import { signed } from "../report/words.js";
import { yearsFrom } from "../schemas/dimensions/years.js";
import type { Scenario } from "../schemas/files/scenario.js";
import { PROJECTION, pairChart, percentOver, type Results, resultsOf, type Section } from "./section.js";

const GDP = "Real Gross Domestic Product";
const SHOWN = [2026, 2030, 2035, 2040, 2045, 2050];
const JUDGED = yearsFrom(2030, 2050);
const [LOW, HIGH] = [0.4, 1.3];

const row = (name: string, path: Annual, decimals = 2): string[] => [
  name,
  ...SHOWN.map((year) => signed(path(year), decimals)),
];

/** AEO2025's high supply case as a user gives it, with the energy markets fitted without that case. */
export function highSupplyScenario(data: DataFolder): Scenario {
  const blind = marketCoefficients(data, ["AEO2025 high_oil_gas_supply"]);
  return {
    energy: {
      file: ["table1", "table3_us"].map((table) =>
        data.pathOf(`aeo/as-published/aeo2025_${table}_browser_12_cases.csv`),
      ),
      case: "High Oil and Gas Supply",
      reference: "Reference case",
    },
    parameters: { energy: { coefficients: Object.fromEntries(blind.map(({ name, value }) => [name, value])) } },
  };
}

function verdict(gdp: Annual): string {
  const outside = JUDGED.filter((year) => gdp(year) < LOW || gdp(year) > HIGH);
  const [least, most] = [Math.min(...JUDGED.map(gdp)), Math.max(...JUDGED.map(gdp))].map((one) => one.toFixed(2));
  const range = `From 2030 on, GDP gains ${least} to ${most}%. The aim is ${LOW} to ${HIGH}%`;
  return outside.length === 0 ? `${range}.` : `${range}, **which it misses in ${outside.join(", ")}**.`;
}

export async function supplyBoom(data: DataFolder): Promise<Section> {
  const scenario = highSupplyScenario(data);
  const results = await resultsOf(scenario, ["national", "energy"]);
  const held = { ...scenario, parameters: { ...scenario.parameters, national: { floating_dollar: 0 } } };
  const likeNems = await resultsOf(held, ["national"]);
  const ours = results.percent("national", "real_gdp");
  const inCase = data.long("aeo/aeo2026_high_oil_gas_supply.csv", ["series"], "value");
  const theirs = percentOver(inCase(GDP), aeo(data, 2026, 20, GDP));
  return {
    title: "EIA's high oil and gas supply (AEO2025)",
    method:
      "We give the case's Tables 1 and 3, as downloaded. The data lack its GDP, so EIA's row is that of the same case in AEO2026, whose prices and production they lack.",
    fitted: "The energy markets are fitted without this case, and nothing is fitted to any case's GDP.",
    tables: [
      [
        ["% from baseline", ...SHOWN.map(String)],
        row("Crude oil output, given", results.percent("energy", "crude_oil_production"), 0),
        row("Henry Hub, given", results.percent("energy", "natural_gas_price"), 0),
        row("Real GDP", ours),
        row("Real GDP with the dollar held, as in NEMS", likeNems.percent("national", "real_gdp")),
        row("Real GDP in EIA's AEO2026", theirs),
        row("Potential GDP", results.percent("national", "real_potential_gdp")),
        row("Consumption", results.percent("national", "real_consumption")),
      ],
    ],
    charts: [pairChart("EIA, AEO2026", { name: "Real GDP", unit: "%", ours, theirs }, PROJECTION)],
    reading: `${verdict(ours)} Nearly all of the gain is the surplus of cheaper wells, which grows with their output. A floating dollar rises with fuel exports, and keeps demand from running ahead of that; with the dollar held, the gain comes sooner.`,
  };
}

export async function powerCosts(): Promise<Section> {
  const tables = ["national", "energy"];
  const [dear, load] = [
    await resultsOf({ energy: { change: { electricity_price: 20 } } }, tables),
    await resultsOf({ energy: { change: { commercial_electricity_use: { 2025: 0, 2035: 40 } } } }, tables),
  ];
  const rows = (name: string, results: Results): string[][] => [
    row(`${name}: real GDP, %`, results.percent("national", "real_gdp")),
    row(`${name}: consumption, %`, results.percent("national", "real_consumption")),
    row(`${name}: profits at core prices, %`, (year) => {
      const [profits, prices] = ["corporate_profits", "core_pce_price_index"].map(
        (variable) => 100 + results.percent("national", variable)(year),
      );
      return 100 * (profits / prices - 1);
    }),
    row(`${name}: utility structures, %`, results.percent("national", "real_utility_structures"), 1),
  ];
  return {
    title: "What power costs the economy",
    method:
      "One run raises the price of electricity 20%. In the other, commercial use rises 40% by 2035, as data centers might raise it.",
    fitted: "No other model's results are at hand, so these check the accounts.",
    tables: [
      [
        ["From baseline", ...SHOWN.map(String)],
        ...rows("Price +20%", dear),
        ...rows("More load", load),
        row("More load: price of electricity, %", load.percent("energy", "electricity_price")),
      ],
    ],
    reading:
      "A price that fuel does not explain is a real cost, so GDP falls by somewhat more than the added bill, and no one gains profit. The aim for 2040 is −0.2 to −0.7%. More load lifts GDP while plants are built, and little after. The run counts the power that is bought, and not the data centers themselves or what they make: enter those as projects.",
  };
}
