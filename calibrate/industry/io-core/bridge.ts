import { Labelled } from "../../../numerics/labelled.js";
import { sumBy } from "../../../numerics/sum.js";
import { followersOf, PURCHASING_CATEGORIES } from "../../../schemas/dimensions/demand.js";
import { PRODUCTS } from "../../../schemas/dimensions/products.js";
import { isAmong, MANUFACTURING } from "../../../schemas/dimensions/sectors.js";
import { BASE_YEAR } from "../../../schemas/dimensions/years.js";
import { REFERENCE_YEAR } from "../../common/annual.js";
import type { DataFolder } from "../../data/folder.js";
import { EQUIPMENT_COLUMN, equipmentBridge } from "../../final_demand/equipment.js";
import { CONSUMPTION_COLUMN, consumptionBridge, otherPurchases, type Purchase } from "../purchases.js";
import { sectorOf, UNPRODUCED } from "./concordance.js";
import { summaryCodes, summaryUse } from "./tables.js";
import type { BaseYearTables } from "./update.js";

export const IMPORT_SUBSTITUTION = "import_substitution";

/** Detail commodity by category, per dollar of the category. */
export interface Bridge {
  readonly domestic: Labelled;
  readonly imported: Labelled;
  /** The same by consumer product. */
  readonly products: Omit<Bridge, "products">;
}

/** The summary commodities that earn each margin of the consumption bridge. */
const MARGIN_EARNERS = {
  transportation: ["482", "484", "486"],
  wholesale: ["42"],
  retail: ["441", "445", "452", "4A0"],
} as const;

/** Base-year purchases of each category, divided among detail commodities as they were in the benchmark. */
export function finalDemandBridge(data: DataFolder, tables: BaseYearTables): Bridge {
  const commodities = tables.use.rows;
  const summaryOf = summaryCodes(data);
  const output = tables.make.columnSums();
  const made = (commodity: string): number => output.get(commodity) ?? 0;

  /** Divides a purchase among the detail commodities of some summary codes, by the first guide that has any weight. */
  const spread = (
    purchase: Omit<Purchase, "commodity">,
    codes: readonly string[],
    guide?: (commodity: string) => number,
  ): Purchase[] => {
    const members = commodities.filter((commodity) => codes.includes(summaryOf(commodity)));
    const guides = [
      guide ?? (() => 0),
      (commodity: string) => tables.benchmarkFinalUse(commodity, purchase.finalUse),
      made,
    ];
    const weightBy = (one: (commodity: string) => number): number =>
      sumBy(members, (commodity) => Math.abs(one(commodity)));
    const chosen = guides.find((one) => weightBy(one) > 0) ?? (() => 1);
    const whole = weightBy(chosen);
    return members.map((commodity) => ({
      ...purchase,
      commodity,
      value: (purchase.value * Math.abs(chosen(commodity))) / whole,
    }));
  };

  const benchmark = new Map(
    consumptionBridge(data, "detail")
      .filter(({ year }) => year === REFERENCE_YEAR)
      .map((cell) => [`${cell.category} ${cell.commodity}`, cell.producers_value]),
  );
  const consumption = consumptionBridge(data, "summary")
    .filter(({ year }) => year === BASE_YEAR)
    .flatMap((cell) => {
      const of = (value: number) => ({ category: cell.category, finalUse: CONSUMPTION_COLUMN, value });
      return [
        ...spread(
          of(cell.producers_value),
          [cell.commodity],
          (commodity) => benchmark.get(`${cell.category} ${commodity}`) ?? 0,
        ),
        ...Object.entries(MARGIN_EARNERS).flatMap(([margin, codes]) =>
          spread(of(cell[margin as keyof typeof MARGIN_EARNERS]), codes),
        ),
      ].map((purchase) => ({ ...purchase, product: cell.product }));
    });
  const equipment = equipmentBridge(data);
  const others = otherPurchases(summaryUse(data, BASE_YEAR), equipment).flatMap((purchase) => {
    const { category, finalUse, commodity } = purchase;
    const isShared = finalUse === EQUIPMENT_COLUMN && equipment.share(category, commodity) !== undefined;
    // So that industrial equipment buys turbines, and other equipment tractors.
    const guide = (detail: string): number =>
      (equipment.share(category, detail.slice(0, 5)) ?? 0) * tables.benchmarkFinalUse(detail, finalUse);
    return spread(purchase, [commodity], isShared ? guide : undefined);
  });

  const cells = { domestic: new Map<string, number>(), imported: new Map<string, number>() };
  const totals = new Map<string, number>();
  const add = (category: string, commodity: string, value: number, importShare: number): void => {
    const cell = `${commodity} ${category}`;
    cells.domestic.set(cell, (cells.domestic.get(cell) ?? 0) + value * (1 - importShare));
    cells.imported.set(cell, (cells.imported.get(cell) ?? 0) + value * importShare);
    totals.set(category, (totals.get(category) ?? 0) + value);
  };
  const displacing = followersOf("imports");
  for (const { category, finalUse, commodity, value } of [...consumption, ...others]) {
    if (UNPRODUCED.includes(commodity)) continue;
    if (PURCHASING_CATEGORIES.includes(category)) {
      add(category, commodity, value, tables.finalImportShare(commodity, finalUse));
    } else if (displacing.includes(category) && value > 0 && sectorOf(commodity) !== "government") {
      // With one elasticity of substitution for all goods, switching goes by imports times the home share (Armington).
      add(IMPORT_SUBSTITUTION, commodity, (value * made(commodity)) / (value + made(commodity)), 0);
    }
  }
  for (const { product, finalUse, commodity, value } of consumption)
    if (!UNPRODUCED.includes(commodity))
      add(asProduct(product), commodity, value, tables.finalImportShare(commodity, finalUse));
  // Proxy: a year's inventory change has mixed signs, so extra stocks are taken to be manufactures, as industries buy them.
  const [inputs, importedInputs] = [tables.use.rowSums(), tables.imports.rowSums()];
  for (const commodity of commodities.filter(
    (code) => isAmong(MANUFACTURING, sectorOf(code)) && sectorOf(code) !== "petroleum_refining",
  )) {
    const value = inputs.get(commodity) ?? 0;
    if (value > 0) add("inventories", commodity, value, (importedInputs.get(commodity) ?? 0) / value);
  }

  const perDollar = (buyers: readonly string[], key: (buyer: string) => string): Bridge["products"] => {
    const matrix = (side: keyof typeof cells): Labelled =>
      Labelled.from(
        commodities,
        buyers,
        (commodity, buyer) => (cells[side].get(`${commodity} ${key(buyer)}`) ?? 0) / (totals.get(key(buyer)) || 1),
      );
    return { domestic: matrix("domestic"), imported: matrix("imported") };
  };
  return {
    ...perDollar([...PURCHASING_CATEGORIES, IMPORT_SUBSTITUTION], String),
    products: perDollar(
      PRODUCTS.map(({ name }) => name),
      asProduct,
    ),
  };
}

/** Some products have their category's name. */
const asProduct = (name: string): string => `product ${name}`;
