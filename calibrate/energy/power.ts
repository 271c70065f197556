import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { BASE_YEAR, FIRST_PROJECTED_YEAR, LAST_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import {
  type CostRatios,
  coalUtilization,
  coalWorthKeeping,
  runningCost,
  shareRatio,
  timeOnTheMargin,
  toward,
} from "../../stages/energy/curves.js";
import type { Coefficient } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { aeo, cbo } from "../data/series.js";
import { carbonFactor } from "./carbon.js";
import { adjusting, type CaseErrors, type Fitter, table8 } from "./cases.js";
import type { PowerCase } from "./power-cases.js";

type Prices = Readonly<Record<"coal" | "gas", { readonly baseline: number; readonly value: number }>>;

function costRatios(c: Coefficients, { coal, gas }: Prices): CostRatios {
  const running = (fuel: string, price: number): number =>
    runningCost({ heatRate: c.get("heat_rate", fuel), variable: c.get("variable_cost", fuel) }, price);
  const [before, after] = [gas.baseline, gas.value].map((price) => running("natural_gas", price));
  return {
    coalRunning: running("coal", coal.value) / running("coal", coal.baseline),
    gasRunning: after / before,
    gasInAll: (after + c.get("gas_fixed_cost")) / (before + c.get("gas_fixed_cost")),
  };
}

/** The coal fleet against its baseline. */
function fleetOf(wanted: readonly number[], speed: number): number[] {
  let fleet = 1;
  return wanted.map((_, i) => {
    fleet = Math.min(fleet, toward(fleet, wanted[i - 1] ?? 1, speed));
    return fleet;
  });
}

const FEE = { from: 2021, growth: 0.05, dollars: 2019, prices: [15, 25, 35] };

/** Coal capacity in AEO2020's fee cases. They publish no prices, so the fee is added to the reference's. */
function feeCases(data: DataFolder, c: Coefficients): CaseErrors[] {
  const years = yearsFrom(FEE.from, LAST_YEAR);
  const capacity = (name: string) =>
    data.long("power/aeo2020_table9_carbon_fees.csv", ["case", "series"], "value")(name, "Power Only: Coal");
  const inOurDollars = cbo(data, "gdp_price_index")(BASE_YEAR) / cbo(data, "gdp_price_index")(FEE.dollars);
  // Proxy: AEO2020's generation is not at hand.
  const [renewable, gas] = ["Renewable Sources", "Natural Gas"].map((source) =>
    table8(data, `Total Electricity Generation by Fuel: ${source}`)(FIRST_PROJECTED_YEAR),
  );
  const share = renewable / (renewable + gas - c.get("gas_floor"));
  return FEE.prices.map((fee) => {
    const costs = years.map((year) => {
      const price = (row: string, fuel: "coal" | "natural_gas") => {
        const baseline = aeo(data, 2020, 3, `Electric Power: ${row}`)(year) * inOurDollars;
        const tonnes = carbonFactor(data, { name: `power_${fuel}`, fuel }).value / 1000;
        return { baseline, value: baseline + tonnes * fee * inOurDollars * (1 + FEE.growth) ** (year - FEE.from) };
      };
      return costRatios(c, { coal: price("Steam Coal", "coal"), gas: price("Natural Gas", "natural_gas") });
    });
    const kept = years.map((year) => capacity(`carbon_fee_${fee}`)(year) / capacity("reference")(year));
    return {
      id: `AEO2020 carbon_fee_${fee}`,
      errors: ([elasticity, speed]) =>
        fleetOf(
          costs.map((one) => coalWorthKeeping(one, share, elasticity)),
          speed,
        ).map((fleet, i) => kept[i] - fleet),
    };
  });
}

/** How generation and its price respond to the cost of fuel. `c` has the costs of plants. */
export function powerCoefficients(
  data: DataFolder,
  gasCases: readonly PowerCase[],
  c: Coefficients,
  fit: Fitter,
): Coefficient[] {
  const retirement = fit(
    [
      { name: "coal_retirement.elasticity", unit: "elasticity", start: 2 },
      { name: "coal_retirement.speed", unit: "share a year", start: 0.2 },
    ],
    feeCases(data, c),
    "Coal capacity on its running cost with a carbon fee",
  );
  const floor = c.get("gas_floor");
  const cases = gasCases.map((one) => ({
    ...one,
    costs: one.gasPrice.value.map((value, i) =>
      costRatios(c, {
        gas: { baseline: one.gasPrice.baseline[i], value },
        coal: { baseline: one.coalPrice[i], value: one.coalPrice[i] },
      }),
    ),
    contest: (side: "baseline" | "value", i: number): number => one.renewable[side][i] + one.gas[side][i] - floor,
  }));
  type Case = (typeof cases)[number];
  const shareIn = ({ renewable, contest }: Case, i: number): number => renewable.baseline[i] / contest("baseline", i);
  const over = (errors: (one: Case, values: readonly number[]) => number[]): CaseErrors[] =>
    cases.map((one) => ({ id: one.id, errors: (values) => errors(one, values) }));

  const coalErrors = (one: Case, [elasticity]: readonly number[]): number[] => {
    const { coal, gas, costs } = one;
    const wanted = costs.map((ratios, i) => coalWorthKeeping(ratios, shareIn(one, i), retirement[0].value));
    return fleetOf(wanted, retirement[1].value).map((fleet, i) => {
      const fossil = (coal.value[i] + gas.value[i]) / (coal.baseline[i] + gas.baseline[i]);
      const running = coalUtilization(costs[i], fossil, elasticity, 1 + c.get("coal_headroom"));
      return coal.value[i] - coal.baseline[i] * fleet * running;
    });
  };
  const renewableErrors = (one: Case, [elasticity, speed]: readonly number[]): number[] => {
    const { renewable, costs, contest } = one;
    const wanted = costs.map(({ gasInAll }, i) => {
      const ratio =
        (shareRatio(shareIn(one, i), gasInAll ** elasticity) * contest("value", i)) / contest("baseline", i);
      return renewable.baseline[i] * (ratio - 1);
    });
    return adjusting(wanted, speed, 1).map((built, i) => renewable.value[i] - renewable.baseline[i] - built);
  };
  // Dearer fuel costs its change in price times the mean of the two quantities: the fuel burned, and leaving the mix.
  const priceErrors = (
    { gas, gasPrice, renewable, nuclear, total, cents, sales }: Case,
    [perShare]: readonly number[],
  ) =>
    cents.map((change, i) => {
      const dearer = c.get("heat_rate.natural_gas") * (gasPrice.value[i] - gasPrice.baseline[i]);
      const time = timeOnTheMargin(gas.baseline[i] / total.baseline[i], gas.value[i] / total.value[i], perShare);
      const paidOn = (gas.baseline[i] + gas.value[i]) / 2 + time * (renewable.value[i] + nuclear[i]);
      return change - (100 * dearer * paidOn) / sales[i];
    });
  return [
    ...retirement,
    ...fit(
      [{ name: "coal_switching", unit: "elasticity", start: 0.5 }],
      over(coalErrors),
      "Coal generation on the price of gas",
    ),
    ...fit(
      [
        { name: "new_plants.elasticity", unit: "elasticity of substitution", start: 2 },
        { name: "new_plants.speed", unit: "share a year", start: 0.3 },
      ],
      over(renewableErrors),
      "Renewable generation on the cost of a new gas plant",
    ),
    ...fit(
      [{ name: "gas_on_the_margin", unit: "share of hours for each share of generation", start: 1 }],
      over(priceErrors),
      "The price of electricity on that of gas",
    ),
  ];
}
