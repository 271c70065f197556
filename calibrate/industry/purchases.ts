import { op, escape as perRow } from "arquero";
import type { Labelled } from "../../numerics/labelled.js";
import { sumBy } from "../../numerics/sum.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import { PRODUCTS } from "../../schemas/dimensions/products.js";
import type { DataFolder, DataRow } from "../data/folder.js";
import { consumerCategory, FINAL_USES, type FinalUse, IMPORTS_COLUMN, MARGINS } from "../final_demand/categories.js";
import { EQUIPMENT_COLUMN, type EquipmentBridge } from "../final_demand/equipment.js";

/** What a category bought of a commodity through one of BEA's final uses. Millions of dollars, at producers' prices. */
export interface Purchase {
  readonly category: Category;
  readonly finalUse: string;
  readonly commodity: string;
  readonly value: number;
}

export const CONSUMPTION_COLUMN = "F010";

/** All purchases but consumption and inventories, from a summary Use table. Imports come out positive. */
export function otherPurchases(use: Labelled, equipment: EquipmentBridge): Purchase[] {
  const commodities = use.rows.filter((code) => !/^(V00|Total)/.test(code));
  return FINAL_USES.flatMap((finalUse) => {
    const sign = finalUse.column === IMPORTS_COLUMN ? -1 : 1;
    const bridged = finalUse.column === EQUIPMENT_COLUMN ? equipment.share : () => undefined;
    return divide(finalUse, commodities, (commodity) => sign * use.get(commodity, finalUse.column), bridged);
  });
}

function divide(
  { column, byCommodity = {}, rest }: FinalUse,
  commodities: readonly string[],
  bought: (commodity: string) => number,
  bridged: EquipmentBridge["share"],
): Purchase[] {
  const goods = Object.entries(byCommodity).flatMap(([category, codes]) =>
    codes.split(" ").map((commodity) => ({
      category: category as Category,
      commodity,
      value: (bridged(category as Category, commodity) ?? 1) * bought(commodity),
    })),
  );
  const allGoods = sumBy(goods, ({ value }) => value);
  return commodities.flatMap((commodity) => {
    const purchase = (category: Category, value: number): Purchase => ({
      category,
      finalUse: column,
      commodity,
      value,
    });
    if (goods.length > 0 && MARGINS.includes(commodity))
      return (Object.keys(byCommodity) as Category[]).map((category) => {
        const own = sumBy(goods, (good) => (good.category === category ? good.value : 0));
        return purchase(category, (own / allGoods) * bought(commodity));
      });
    const buyers = goods.filter((good) => good.commodity === commodity);
    return buyers.length > 0
      ? buyers.map(({ category, value }) => purchase(category, value))
      : purchase(rest, bought(commodity));
  });
}

export interface BridgeCell {
  readonly year: number;
  readonly category: Category;
  /** Empty in the detail bridge, whose lines are not ours. */
  readonly product: string;
  readonly commodity: string;
  readonly producers_value: number;
  readonly transportation: number;
  readonly wholesale: number;
  readonly retail: number;
  readonly purchasers_value: number;
}

const BRIDGE_VALUES = ["producers_value", "transportation", "wholesale", "retail", "purchasers_value"];

const BY_LINE = PRODUCTS.toSorted((a, b) => a.line - b.line);
const productOn = (line: number): string | undefined => BY_LINE.findLast((product) => product.line <= line)?.name;

/** BEA's consumption bridge, with its lines summed to our categories and products. */
export function consumptionBridge(data: DataFolder, level: "summary" | "detail"): BridgeCell[] {
  const file = `industry/bridges/pce_bridge_${level}.csv`;
  const numbers = ["year", ...BRIDGE_VALUES].map((name) => [
    name,
    perRow((row: DataRow) => data.number(file, row[name], `${name} of line ${row.nipa_line}`)),
  ]);
  return data
    .table(file, "year", "nipa_line", "commodity_code", ...BRIDGE_VALUES)
    .derive({
      ...Object.fromEntries(numbers),
      category: perRow((row: DataRow) => consumerCategory(level, Number(row.nipa_line))),
      product: perRow((row: DataRow) => (level === "summary" ? productOn(Number(row.nipa_line)) : "")),
    })
    .rename({ commodity_code: "commodity" })
    .groupby("year", "category", "product", "commodity")
    .rollup(Object.fromEntries(BRIDGE_VALUES.map((name) => [name, op.sum(name)])))
    .objects() as BridgeCell[];
}
