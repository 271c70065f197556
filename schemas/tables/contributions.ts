import { defineResult } from "../arrow/outcome.js";
import { UNITS } from "../dimensions/units.js";

export const contributionsResult = defineResult({
  name: "contributions",
  description: "Each part of spending's share of real GDP and of its change. Unlike chained dollars, these add up",
  dimensions: ["category"],
  variables: {
    real_gdp: { unit: UNITS.chainedDollars, description: "The part, in GDP's own dollars", differenceOnly: true },
    percent_of_gdp: { unit: "percent of baseline GDP", description: "The same, against GDP", differenceOnly: true },
  },
});
