import { balance, kernelOf, rowTimes, sharesOf } from "../../../numerics/gravity.js";
import { sumBy } from "../../../numerics/sum.js";
import type { Coefficients } from "../../../schemas/arrow/coefficients.js";
import type { Grid } from "../../../schemas/arrow/matrix.js";
import { type Category, DEMAND_CATEGORIES } from "../../../schemas/dimensions/demand.js";
import { INDUSTRIES } from "../../../schemas/dimensions/industries.js";
import { ENERGY_SECTORS, isAmong, SECTORS } from "../../../schemas/dimensions/sectors.js";
import { CONSUMER_GOODS, FINAL_BUYERS, type FinalBuyer } from "../../../schemas/dimensions/states.js";
import { COMPETING_IMPORTS } from "../../../schemas/tables/industry.js";
import { addTo, byState } from "../vectors.js";

/** Columns of a matrix, by name. */
export type ByColumn = ReadonlyMap<string, ArrayLike<number>>;

const { consumption, business_investment: business, government } = DEMAND_CATEGORIES;
const isLocal = (category: Category): boolean => category.startsWith("state_local");

/** Each final buyer's categories, and the column of `state_shares` that places it. */
const FINAL: Readonly<Record<FinalBuyer, readonly [readonly Category[], string]>> = {
  consumers: [consumption, "consumption"],
  business: [business.filter((category) => category !== "mining_structures"), "real_gdp"],
  housing: [["residential_structures"], "home_building"],
  government: [government.filter(isLocal), "jobs.state_local_government"],
  fixed: [
    [...government.filter((category) => !isLocal(category)), "mining_structures", "inventories"],
    "jobs.federal_government",
  ],
};

const sum = (values: Iterable<number>): number => sumBy(values, Number);
const industriesOf = (sector: string): string[] => INDUSTRIES.flatMap((one) => (one.sector === sector ? one.name : []));

/**
 * The base year's accounts. Every state has the nation's technology. Trade between states is a gravity model, balanced
 * so that each sells its output and buys its demand. Fuels are left out, as in the national table.
 */
export function baseAccounts(
  flows: Grid,
  shares: Grid,
  distances: Grid,
  c: Coefficients,
): { states: ByColumn; sectors: ByColumn } {
  const flow = (rows: readonly string[], columns: readonly string[]): number =>
    sumBy(rows, (row) => sumBy(columns, (name) => flows.get(row, name)));
  const members = SECTORS.map(industriesOf);
  const buyers = [
    ...SECTORS.map((sector, i) => ({ name: `output.${sector}`, columns: members[i], place: `output.${sector}` })),
    ...FINAL_BUYERS.map((buyer) => ({ name: `final.${buyer}`, columns: FINAL[buyer][0], place: FINAL[buyer][1] })),
    ...Object.entries(CONSUMER_GOODS).map(([good, { categories }]) => ({
      name: `consumption.${good}`,
      columns: categories,
      place: FINAL.consumers[1],
    })),
  ].map(({ name, columns, place }) => {
    const total = flow(flows.rows, columns);
    const parts = byState(shares, place);
    const whole = sum(parts);
    return {
      name,
      levels: parts.map((part) => (total * part) / whole),
      perDollar: SECTORS.map((sector, i) => (isAmong(ENERGY_SECTORS, sector) ? 0 : flow(members[i], columns) / total)),
    };
  });
  const states = new Map<string, ArrayLike<number>>(buyers.map(({ name, levels }) => [name, levels]));
  const sectors = new Map<string, ArrayLike<number>>(buyers.map(({ name, perDollar }) => [name, perDollar]));

  const bought = SECTORS.map((sector, i) => {
    const output = buyers[i].levels;
    const demand = new Float64Array(output.length);
    // The consumer goods only divide what consumers buy.
    for (const { levels, perDollar } of buyers.slice(0, SECTORS.length + FINAL_BUYERS.length))
      addTo(demand, perDollar[i], levels);
    const [wanted, made] = [sum(demand), sum(output)];
    const kernel = kernelOf(distances.cells, c.get("distance", sector), c.get("home_bias", sector));
    const origins = balance(
      kernel,
      output.map((one) => (one * wanted) / made),
      demand,
    );
    const [from, sales] = [sharesOf(kernel, origins), new Float64Array(output.length)];
    rowTimes(demand, from, sales);
    const atHome = demand.map((one, k) => one * from[k * (output.length + 1)]);
    const measures = {
      demand,
      origin: origins,
      sales_to_other_states: sales.map((one, k) => one - atHome[k]),
      purchases_from_other_states: demand.map((one, k) => one - atHome[k]),
      // For an energy sector this is all its output, which follows energy quantities.
      exports: output.map((one, k) => one - sales[k]),
    };
    for (const [name, values] of Object.entries(measures)) states.set(`${name}.${sector}`, values);
    return wanted;
  });
  const bySector = {
    value_added: (i: number) => flow(["value_added"], members[i]) / sum(buyers[i].levels),
    import_share: (i: number) => {
      const imports = flow(members[i], [COMPETING_IMPORTS]);
      return bought[i] && imports / (imports + bought[i]);
    },
    distance: (i: number) => c.get("distance", SECTORS[i]),
    home_bias: (i: number) => c.get("home_bias", SECTORS[i]),
  };
  for (const [name, of] of Object.entries(bySector))
    sectors.set(
      name,
      SECTORS.map((_, i) => of(i)),
    );
  return { states, sectors };
}
