import * as z from "zod";
import { coefficientOverrides } from "../../schemas/arrow/coefficients.js";
import { INTERNATIONAL } from "./use.js";

const OF_DEMAND = /^(short|long)_run_elasticity\./;

export const parameters = z
  .strictObject({
    markets: z
      .boolean()
      .default(true)
      .describe(
        "Whether supply and power respond. If not, wholesale prices and oil and gas output stay where they are given",
      ),
    power_mix: z
      .boolean()
      .default(true)
      .describe(
        "Whether each division's and state's price of power follows its own fuels. If not, all move as the nation's",
      ),
    coefficients: coefficientOverrides,
  })
  // An elasticity that the scenario sets holds with markets or without.
  .overwrite(({ markets, coefficients, ...rest }) => ({
    markets,
    ...rest,
    coefficients: Object.fromEntries(
      Object.entries(coefficients).map(([name, value]) => [
        !markets && OF_DEMAND.test(name) ? `${INTERNATIONAL}.${name}` : name,
        value,
      ]),
    ),
  }));
