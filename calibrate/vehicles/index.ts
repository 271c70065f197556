import { regress } from "../../numerics/regression.js";
import { assumed, type Coefficient, estimated } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";

const FITTED_YEARS = [2030, 2035, 2040];

/** History has no lasting change in fuel prices to learn from, so these are fitted to EIA's own model. */
export function lastingVehicleResponses(data: DataFolder): Coefficient[] {
  const logRatios = (table: number, series: string): number[] => {
    const inCase = (name: string) => data.long(`aeo/aeo2020_${name}.csv`, ["table", "series"], "value")(table, series);
    return ["high_oil_price", "low_oil_price"].flatMap((name) =>
      FITTED_YEARS.map((year) => Math.log(inCase(name)(year) / inCase("reference")(year))),
    );
  };
  const price = logRatios(57, "Price Components: Motor Gasoline: End-User Price").map((change) => [change]);
  const [all, cars, trucks] = ["Vehicles Sales", "New Car", "New Truck"].map((row) =>
    logRatios(38, `Light-Duty Vehicle Sales: Total ${row}`),
  );
  const fitted = (variable: string, changes: readonly number[]): Coefficient =>
    estimated(
      `${variable}.lasting_fuel_price`,
      regress(changes, price).estimates[0],
      "elasticity",
      `Fitted to AEO2020's high and low oil price cases in ${FITTED_YEARS.join(", ")}`,
    );
  return [
    fitted("light_vehicle_sales", all),
    fitted(
      "trucks_per_car",
      trucks.map((change, i) => change - cars[i]),
    ),
  ];
}

const CLASSES = {
  class_1: [0.72, 0, "The class that the others are measured against"],
  class_2a: [
    0.19,
    0.5,
    "Large pickups and utility vehicles: their gap in fuel use to class 1 is taken as half of trucks' to cars",
  ],
  class_2b: [0.06, -0.2, "Mostly work trucks, for which a car is no substitute"],
  class_3: [0.03, -0.2, "Work trucks, for which a car is no substitute"],
} as const;

export const VEHICLE_COEFFICIENTS: readonly Coefficient[] = Object.entries(CLASSES).flatMap(
  ([name, [share, sensitivity, reason]]) => [
    assumed(
      `share.${name}`,
      share,
      "share of light trucks",
      "A rough guess: the public data have no sales by weight class",
    ),
    assumed(`sensitivity.${name}`, sensitivity, "elasticity to trucks per car", reason),
  ],
);
