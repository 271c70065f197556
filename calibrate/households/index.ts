import { sumBy } from "../../numerics/sum.js";
import type { Cells } from "../../schemas/arrow/matrix.js";
import { QUINTILES } from "../../schemas/dimensions/products.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { type Coefficient, published } from "../common/entries.js";
import type { DataFolder, DataRow } from "../data/folder.js";

const BY_QUINTILE = "labor/ce_2024_by_income_quintile.csv";
const BY_DIVISION = "labor/ce_2023_24_by_division.csv";
const UNITS_ROW = "Number of consumer units";

/** How each item of the household budget starts in the Consumer Expenditure Surveys' tables. */
const ITEMS: Readonly<Record<string, string>> = {
  people: "People",
  income: "Income before taxes",
  spending: "Average annual expenditures",
  groceries: "Food at home",
  restaurants: "Food away from home",
  alcohol: "Alcoholic beverages",
  rent: "Rented dwellings",
  owners_rent: "Estimated monthly rental value",
  lodging: "Other lodging",
  natural_gas: "Natural gas",
  electricity: "Electricity",
  heating_oil: "Fuel oil",
  telephone: "Telephone services",
  water: "Water and other",
  operations: "Household operations",
  supplies: "Housekeeping supplies",
  furnishings: "Household furnishings",
  apparel: "Apparel and services",
  vehicles: "Vehicle purchases",
  gasoline: "Gasoline",
  vehicle_costs: "Other vehicle expenses",
  vehicle_repairs: "Maintenance and repairs",
  fares: "Public and other transportation",
  health: "Healthcare",
  entertainment: "Entertainment",
  admissions: "Fees and admissions",
  audio_video: "Audio and visual",
  personal_care: "Personal care products",
  reading: "Reading",
  education: "Education",
  tobacco: "Tobacco",
};

const QUINTILE_NAMES = ["Lowest", "Second", "Third", "Fourth", "Highest"];

function meanOf(data: DataFolder, file: string, item: string, isGroup: (row: DataRow) => boolean): number {
  const row = data.records(file, "item", "group", "mean").find((one) => one.item.startsWith(item) && isGroup(one));
  return data.number(file, row?.mean, item);
}

export function householdCount(data: DataFolder): Coefficient {
  const thousands = meanOf(data, BY_QUINTILE, UNITS_ROW, ({ group }) => group.startsWith("All"));
  return published("households", thousands / 1000, "million households", "BLS Consumer Expenditure Surveys, 2024");
}

/** The table `household_shares`. */
export function householdMatrix(data: DataFolder): Cells {
  const isQuintile = (group: string): boolean => (QUINTILES as readonly string[]).includes(group);
  const total = (group: string, column: string): number => {
    const mean = (item: string): number =>
      isQuintile(group)
        ? meanOf(data, BY_QUINTILE, item, (row) =>
            row.group.startsWith(QUINTILE_NAMES[QUINTILES.indexOf(group as never)]),
          )
        : meanOf(data, BY_DIVISION, item, (row) => row.group.toLowerCase().endsWith(`: ${group.replaceAll("_", " ")}`));
    return mean(UNITS_ROW) * (column === "households" ? 1 : mean(ITEMS[column]));
  };
  const columns = ["households", ...Object.keys(ITEMS)];
  const shares = new Map(
    [QUINTILES, DIVISIONS].flatMap((groups: readonly string[]) =>
      columns.flatMap((column) => {
        const totals = groups.map((group) => total(group, column));
        return groups.map((group, g) => [`${group} ${column}`, totals[g] / sumBy(totals, Number)] as const);
      }),
    ),
  );
  return {
    rows: [...QUINTILES, ...DIVISIONS],
    columns,
    get: (group, column) => shares.get(`${group} ${column}`) as number,
  };
}
