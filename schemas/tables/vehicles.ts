import { defineResult } from "../arrow/outcome.js";
import type { Variable } from "../arrow/table.js";
import { nationalResult } from "./national.js";

export const VEHICLE_TOTALS = ["light_vehicle_sales", "car_sales", "light_truck_sales", "heavy_truck_sales"] as const;
/** The classes that do not overlap. Class 2 is 2a and 2b. */
export const TRUCK_CLASSES = ["class_1", "class_2a", "class_2b", "class_3"] as const;

const trucks = (pounds: string, number: number): Variable => ({
  unit: "million vehicles",
  description: `Sales of light trucks of ${pounds} pounds gross weight (an assumed share)`,
  nems: `MC_VEHICLES(${number})`,
});

export const vehiclesResult = defineResult({
  name: "vehicles",
  description: "Sales of cars, light trucks by size class, and medium and heavy trucks",
  variables: {
    ...Object.fromEntries(VEHICLE_TOTALS.map((name) => [name, nationalResult.variables[name]])),
    class_1_sales: trucks("up to 6,000", 1),
    class_2_sales: trucks("6,001 to 10,000", 2),
    class_2a_sales: trucks("6,001 to 8,500", 3),
    class_2b_sales: trucks("8,501 to 10,000", 4),
    class_3_sales: trucks("10,001 to 14,000", 5),
  },
});
