import { sumBy } from "../../numerics/sum.js";
import type { DataFolder } from "../data/folder.js";
import type { Quarterly } from "../data/quarterly.js";

export type OilShock = "oil_news_shock" | "oil_supply_shock";

/** Published monthly shocks to the supply of oil, summed by quarter. Each is signed so that it raises the price. */
export function oilShocks(data: DataFolder): Record<OilShock, Quarterly> {
  const byQuarter = (name: string, column: string, sign: number): Quarterly => {
    const file = `macro/oil/${name}.csv`;
    const months = new Map(
      data.records(file, "month", column).map(({ month, [column]: cell }) => {
        const [year, inYear] = month.split("-").map(Number);
        return [12 * year + inYear - 1, data.number(file, cell, `${column} in ${month}`)];
      }),
    );
    return (quarter) => sign * sumBy([0, 1, 2], (i) => months.get(3 * quarter + i) ?? Number.NaN);
  };
  return {
    // Känzig (2021).
    oil_news_shock: byQuarter("kaenzig_2024M12", "oil_supply_news_shock", 1),
    // Baumeister and Hamilton (2019).
    oil_supply_shock: byQuarter("baumeister_hamilton_supply_2025M09", "oil_supply_shock", -1),
  };
}
