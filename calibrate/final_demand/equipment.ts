import { sumBy } from "../../numerics/sum.js";
import type { Category } from "../../schemas/dimensions/demand.js";
import type { DataFolder } from "../data/folder.js";

export const EQUIPMENT_COLUMN = "F02E";

/** Machinery, electrical equipment and miscellaneous manufactures each serve several kinds of equipment. */
const SHARED = ["333", "335", "339"];

/** The lines of NIPA Table 5.5.5 that BEA's equipment bridge has for each kind that they serve. */
const LINES: readonly (readonly [Category, first: number, last: number])[] = [
  ["information_equipment", 4, 9],
  ["industrial_equipment", 11, 16],
  ["other_equipment", 26, 32],
];

export interface EquipmentBridge {
  /** A kind's share of the commodities whose codes start so, if they are among those that several kinds share. */
  share(category: Category, code: string): number | undefined;
}

/** BEA's equipment bridge of 2012. Proxy: its shares stand for every year. */
export function equipmentBridge(data: DataFolder): EquipmentBridge {
  const file = "industry/bridges/peq_bridge_detail_2012.csv";
  const cells = data.records(file, "nipa_line", "commodity_code", "producers_value").map((row) => ({
    category: LINES.find(([, first, last]) => first <= Number(row.nipa_line) && Number(row.nipa_line) <= last)?.[0],
    commodity: row.commodity_code,
    value: data.number(file, row.producers_value, `${row.commodity_code} on line ${row.nipa_line}`),
  }));
  const bought = (category: Category, code: string): number =>
    sumBy(cells, (cell) => (cell.category === category && cell.commodity.startsWith(code) ? cell.value : 0));
  return {
    share(category, code) {
      if (!SHARED.includes(code.slice(0, 3))) return undefined;
      const all = sumBy(LINES, ([kind]) => bought(kind, code));
      return all > 0 ? bought(category, code) / all : 0;
    },
  };
}
