import { panelSlope, shrunk } from "../../numerics/pooling.js";
import { regress } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import type { Cells, Grid } from "../../schemas/arrow/matrix.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { BUSINESS_MARKETS } from "../../schemas/dimensions/fuels.js";
import { FIXED_INDUSTRIES, INDUSTRIES, type Industry } from "../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, isAmong, SECTORS } from "../../schemas/dimensions/sectors.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { InputOutput, trendCurve } from "../../stages/industry/input-output.js";
import {
  type Annual,
  chainPrice,
  difference,
  FIRST_DATA_YEAR,
  type Flow,
  logChange,
  ratio,
  SAMPLE,
  slopes,
} from "../common/annual.js";
import { assumed, type Coefficient, estimated, type Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { cbo } from "../data/series.js";
import type { DemandBaseline } from "../final_demand/baseline.js";
import { industryOf } from "./io-core/concordance.js";
import { detailCodes, detailOutput } from "./io-core/tables.js";

const HISTORY = yearsFrom(FIRST_DATA_YEAR, BASE_YEAR);
const PANDEMIC = [2020, 2021];

/** The base year's table, with each past year's spending and output at the base year's prices. */
export interface IoHistory {
  readonly flows: Grid;
  /** By industry. */
  readonly output: readonly (readonly number[])[];
  spending(category: Category): readonly number[];
}

export interface TrendedHistory extends IoHistory {
  readonly trends: readonly Coefficient[];
}

export function ioHistory(data: DataFolder, flows: Grid, demand: DemandBaseline): IoHistory {
  const inBaseDollars = (name: string, { value, price }: Flow): number[] => {
    const [real, total] = [ratio(value, price), sumBy(flows.rows, (row) => flows.get(row, name))];
    return HISTORY.map((year) => (total * real(year)) / real(BASE_YEAR));
  };
  const codes = detailCodes(data, "industry");
  const output = INDUSTRIES.map(({ name }) => {
    const parts = codes.filter((code) => industryOf(code).name === name).map((code) => detailOutput(data, code));
    return inBaseDollars(name, {
      value: (year) => sumBy(parts, ({ value }) => value(year)),
      price: chainPrice(parts, BASE_YEAR),
    });
  });
  return { flows, output, spending: (category) => inBaseDollars(category, demand[category]) };
}

/** A row scaler is output over the demand that fixed coefficients give (PC-IO, eq. 2). This is the trend in its log. */
export function rowTrends({ flows, output, spending }: IoHistory): Coefficient[] {
  const model = new InputOutput(
    flows,
    output.map((years) => years.map(() => 1)),
  );
  const final = model.deliveries(spending).domestic;
  const direct = INDUSTRIES.map(({ name }) =>
    INDUSTRIES.map((buyer) => flows.get(name, buyer.name) / model.total(buyer.name)),
  );
  const sample = [...HISTORY.keys()].filter((t) => !PANDEMIC.includes(HISTORY[t]));
  return INDUSTRIES.map(({ name }, i) => {
    const [key, unit] = [`row_trend.${name}`, "log change per log year"];
    if (name in FIXED_INDUSTRIES) return assumed(key, 0, unit, "Its output follows an energy quantity");
    const scalers = sample.map((t) =>
      Math.log(output[i][t] / (final[i][t] + sumBy(output.keys(), (j) => direct[i][j] * output[j][t]))),
    );
    const [, trend] = regress(
      scalers,
      sample.map((t) => [1, trendCurve(HISTORY[t])]),
    ).estimates;
    return estimated(
      key,
      trend,
      unit,
      `Row scalers on a flattening trend, ${FIRST_DATA_YEAR}-${BASE_YEAR} without 2020-21`,
    );
  });
}

const FUEL_PRICES: Readonly<Record<string, string>> = { natural_gas: "NGTCD", coal: "CLTCD", electricity: "ESTCD" };

/** What each year's real fuel prices would add to each industry's price, at the base year's use. */
function energyCosts(data: DataFolder, model: InputOutput, buyers: Cells, energy: Record<string, Sourced>): number[][] {
  const [prices, deflator] = [
    data.wide("regional/energy/seds_headline_1970_2024.csv", "StateCode", "MSN"),
    cbo(data, "gdp_price_index"),
  ];
  const bills = BUSINESS_MARKETS.map(({ fuel, use }) =>
    HISTORY.map(
      (year) =>
        (energy[use].series(BASE_YEAR) * prices("US", FUEL_PRICES[fuel] ?? "PATCD")(year) * deflator(BASE_YEAR)) /
        deflator(year),
    ),
  );
  return model.embodied(
    INDUSTRIES.map(({ name }) =>
      HISTORY.map(
        (_, t) =>
          sumBy(BUSINESS_MARKETS.entries(), ([m, market]) => buyers.get(name, market.name) * bills[m][t]) /
          model.total(name),
      ),
    ),
  );
}

/**
 * Δlog(output / demand), on the change in the output gap for each sector, and on the change in price for all industries
 * together. An industry's own price also rises with its demand, so the price here is only what energy costs add.
 */
export function outputEquations(
  data: DataFolder,
  { io, energy }: { readonly io: TrendedHistory; readonly energy: Record<string, Sourced> },
  buyers: Cells,
  last: number = SAMPLE.last,
): Coefficient[] {
  const { flows, output, spending, trends } = io;
  const model = new InputOutput(
    flows,
    trends.map(({ value }) => HISTORY.map((year) => Math.exp(value * trendCurve(year)))),
  );
  const final = model.deliveries(spending).domestic;
  const demand = model.output(INDUSTRIES.map(({ name }, i) => (name in FIXED_INDUSTRIES ? output[i] : final[i])));
  const total =
    (of: IoHistory["output"], members: readonly Industry[]): Annual =>
    (year) =>
      sumBy(members, (industry) => of[INDUSTRIES.indexOf(industry)][year - FIRST_DATA_YEAR]);
  const excess = (members: readonly Industry[]): Annual =>
    logChange(ratio(total(output, members), total(demand, members)));

  const sectors = SECTORS.filter((sector) => !isAmong(ENERGY_SECTORS, sector));
  const gap = difference(cbo(data, "output_gap"));
  const cycle = shrunk(
    sectors.map(
      (sector) => slopes(excess(INDUSTRIES.filter((one) => one.sector === sector)), [gap], { ...SAMPLE, last })[0],
    ),
  );

  const [costs, years] = [energyCosts(data, model, buyers, energy), yearsFrom(SAMPLE.first, last)];
  const elasticity = panelSlope(
    INDUSTRIES.filter(({ name, sector }) => !(name in FIXED_INDUSTRIES) && !isAmong(ENERGY_SECTORS, sector)).map(
      (industry) => {
        const x = years.map(difference(total(costs, [industry])));
        return { weight: Math.sqrt(model.total(industry.name)), y: years.map(excess([industry])), x, instrument: x };
      },
    ),
  );
  const sample = `Growth of output over input-output demand, ${SAMPLE.first}-${last}`;
  return [
    estimated(
      "price_elasticity",
      elasticity,
      "elasticity",
      `${sample}, on that of energy costs, in a panel of industries`,
    ),
    ...sectors.map((sector, i) =>
      estimated(
        `cycle.${sector}`,
        cycle[i],
        "log change per point of output gap",
        `${sample}, shrunk toward the mean of all sectors`,
      ),
    ),
  ];
}
