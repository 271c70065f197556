import { defineResult } from "../arrow/outcome.js";
import { UNITS } from "../dimensions/units.js";
import { defineBaseline } from "./baseline.js";

const jobs = { unit: UNITS.jobs, description: "Wage and salary jobs" };

export const employmentBaseline = defineBaseline({
  name: "employment_baseline",
  description: "Jobs in the 46 sectors",
  dimensions: ["sector"],
  variables: { jobs },
});

export const employmentResult = defineResult({
  name: "employment",
  description: "Jobs in the 46 sectors, with totals",
  dimensions: ["sector"],
  variables: { jobs },
});

export const employmentAlignment = defineResult({
  name: "employment_alignment",
  description: "Jobs added to the sectors so that they meet their totals",
  variables: {
    manufacturing_alignment: {
      unit: UNITS.jobs,
      description: "Jobs in the equation for all manufacturing less the sum of its sectors'",
      differenceOnly: true,
    },
    alignment: {
      unit: UNITS.jobs,
      description: "National nonfarm jobs less the sum of the sector equations",
      differenceOnly: true,
    },
  },
});
