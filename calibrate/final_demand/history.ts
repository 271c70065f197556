import { sumBy } from "../../numerics/sum.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import {
  type Annual,
  chainPrice,
  extend,
  extendBack,
  FIRST_DATA_YEAR,
  type Flow,
  remembered,
} from "../common/annual.js";
import type { DataFolder } from "../data/folder.js";
import { annualMean, nipa } from "../data/quarterly.js";
import { fred, steo } from "../data/series.js";
import { SUMMARY_BREAK, summaryUse } from "../industry/io-core/tables.js";
import { consumptionBridge, otherPurchases, type Purchase } from "../industry/purchases.js";
import { CONSUMPTION_LINES, MARGINS } from "./categories.js";
import { equipmentBridge } from "./equipment.js";

/** Each measured category from 1997 to the base year, in billions, before it is fitted to the national accounts. */
export type DemandHistory = ReadonlyMap<Category, Flow>;

const UTILITY_PRICES: Readonly<Partial<Record<Category, string>>> = { electricity: "ESRCUUS", natural_gas: "NGRCUUS" };

export function demandHistory(data: DataFolder): DemandHistory {
  return new Map([...consumerHistory(data), ...otherHistory(data).map((entry) => benchmarked(data, entry))]);
}

/** The categories that are lines of NIPA Table 1.5, and its last whole year. */
const NIPA_LINES: Readonly<Partial<Record<Category, number>>> = {
  information_equipment: 31,
  industrial_equipment: 34,
  other_equipment: 36,
  software: 38,
};
const LAST_NIPA_YEAR = 2023;

/** The accounts' own value and price where they have one. Our proxy carries them to the base year. */
function benchmarked(data: DataFolder, [category, proxy]: [Category, Flow]): [Category, Flow] {
  const line = NIPA_LINES[category];
  if (line === undefined) return [category, proxy];
  const [millions, price] = ["T10505", "T10504"].map((table) => annualMean(nipa(data, `2024-08/${table}`, line)));
  return [
    category,
    {
      value: extend((year) => millions(year) / 1000, LAST_NIPA_YEAR, proxy.value),
      price: extend(price, LAST_NIPA_YEAR, proxy.price),
    },
  ];
}

function consumerHistory(data: DataFolder): [Category, Flow][] {
  const bridge = consumptionBridge(data, "summary");
  return CONSUMPTION_LINES.map(([category, , , index]) => {
    const cells = bridge.filter((cell) => cell.category === category);
    const value = remembered((year) => sumBy(cells, (cell) => (cell.year === year ? cell.purchasers_value : 0)) / 1000);
    const utility = UTILITY_PRICES[category];
    return [category, { value, price: utility ? steo(data, utility) : fred(data, `${index}RG3Q086SBEA`) }];
  });
}

function otherHistory(data: DataFolder): [Category, Flow][] {
  const equipment = equipmentBridge(data);
  const read = (vintage: "current" | "older", first: number, last: number): Map<number, Purchase[]> =>
    new Map(
      yearsFrom(first, last).map((year) => [
        year,
        otherPurchases(summaryUse(data, year, vintage), equipment).filter(({ value }) => value !== 0),
      ]),
    );
  const [older, current] = [read("older", FIRST_DATA_YEAR, SUMMARY_BREAK), read("current", SUMMARY_BREAK, BASE_YEAR)];
  const bought = (tables: Map<number, Purchase[]>, category: Category, commodity?: string): Annual =>
    remembered(
      (year) =>
        sumBy(tables.get(year) ?? [], (one) =>
          one.category === category && (commodity ?? one.commodity) === one.commodity ? one.value : 0,
        ) / 1000,
    );
  const outputPrice = data.long("industry/output/summary_1997_2024.csv", ["industry_code"], "price_index");
  const latest = current.get(BASE_YEAR) ?? [];

  return [...new Set(latest.map(({ category }) => category))].map((category) => {
    const priced = latest.filter(
      (one) => one.category === category && one.value > 0 && ![...MARGINS, "Used", "Other"].includes(one.commodity),
    );
    // Proxy: the output prices of the US industries that make the category's commodities.
    const parts = [...new Set(priced.map(({ commodity }) => commodity))].map((commodity): Flow => {
      const [before, after] = [bought(older, category, commodity), bought(current, category, commodity)];
      return {
        value: (year) => Math.max(0, year < SUMMARY_BREAK ? before(year) : after(year)),
        price: outputPrice(commodity),
      };
    });
    return [
      category,
      {
        value: extendBack(bought(current, category), SUMMARY_BREAK, bought(older, category)),
        price: chainPrice(parts, BASE_YEAR),
      },
    ];
  });
}
