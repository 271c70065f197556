import * as z from "zod";
import { defineStage } from "../../pipeline/stage.js";
import { coefficientOverrides, coefficientsOf, coefficientTable } from "../../schemas/arrow/coefficients.js";
import { deviationOf, outcomesOf, resultTable, totalOf } from "../../schemas/arrow/outcome.js";
import { overYears } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { TRUCK_CLASSES, VEHICLE_TOTALS, vehiclesResult } from "../../schemas/tables/vehicles.js";
import { sharedOut } from "../common/shares.js";

export default defineStage({
  name: "vehicles",
  description: "Divides the national model's light trucks among size classes",
  inputs: { national: nationalResult, coefficients: coefficientTable("vehicles") },
  outputs: { vehicles: vehiclesResult },
  parameters: z.strictObject({ coefficients: coefficientOverrides }),
  run(inputs, parameters) {
    const c = coefficientsOf(inputs.coefficients, parameters.coefficients);
    const national = outcomesOf(inputs.national, "variable").get;
    const empty = TRUCK_CLASSES.find((name) => !(c.get("share", name) > 0));
    if (empty) throw new InputError("give a share above 0.", { path: ["coefficients", `share.${empty}`] });
    // What turns buyers from trucks to cars, be it fuel or the vehicle's cost, also turns them to lighter trucks.
    const [trucks, cars] = [deviationOf(national("light_truck_sales")), deviationOf(national("car_sales"))];
    const classes = sharedOut(
      national("light_truck_sales"),
      TRUCK_CLASSES.map((name) => {
        const [share, sensitivity] = [c.get("share", name), c.get("sensitivity", name)];
        return {
          baseline: overYears(() => share),
          value: overYears((t) => share * ((1 + trucks[t]) / (1 + cars[t])) ** sensitivity),
        };
      }),
    );
    const [one, twoA, twoB, three] = classes;
    const bySize = { class_1: one, class_2: totalOf([twoA, twoB]), class_2a: twoA, class_2b: twoB, class_3: three };
    return {
      vehicles: resultTable(vehiclesResult, [
        ...VEHICLE_TOTALS.map((variable) => ({ variable, ...national(variable) })),
        ...Object.entries(bySize).map(([name, outcome]) => ({ variable: `${name}_sales`, ...outcome })),
      ]),
    };
  },
});
