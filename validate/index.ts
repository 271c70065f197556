import { DataFolder } from "../calibrate/data/folder.js";
import { writeFolder } from "../io/write/results.js";
import { assumptions } from "./assumptions.js";
import { baselineJobs } from "./baseline-jobs.js";
import { growthCases, oilPrices, vehicleSales } from "./eia-cases.js";
import { carbonFee, highSupply } from "./eia-industries.js";
import { powerCosts, supplyBoom } from "./energy-economy.js";
import { loadCases, marketChecks, oilMarket, powerMarket } from "./energy-markets.js";
import { weakEstimates } from "./estimates.js";
import { feeRevenue, incidence, recycling } from "./fiscal.js";
import { frbus } from "./frbus.js";
import { backcast } from "./history.js";
import { labor } from "./labor.js";
import { oilShocks } from "./oil-shocks.js";
import { PAGE, validationFiles } from "./page.js";
import { projectJobs } from "./projects.js";
import type { Section } from "./section.js";
import { states } from "./states.js";
import { surfaceErrors } from "./surface.js";

const COMPARISONS = {
  "supply-boom": supplyBoom,
  "power-costs": powerCosts,
  "oil-market": oilMarket,
  "power-market": powerMarket,
  load: loadCases,
  "market-checks": marketChecks,
  "carbon-fee": carbonFee,
  "fee-revenue": feeRevenue,
  recycling,
  incidence,
  "high-supply": highSupply,
  "oil-prices": oilPrices,
  vehicles: vehicleSales,
  growth: growthCases,
  "oil-shocks": oilShocks,
  frbus,
  history: backcast,
  states,
  projects: projectJobs,
  labor,
  "baseline-jobs": baselineJobs,
  surface: surfaceErrors,
  assumptions,
  estimates: weakEstimates,
};

/** Compares the built-in pack with other models and with history. Gives the page, and writes it with its charts to `out`. */
export async function validatePack(dataFolder: string, out?: string): Promise<string> {
  const data = new DataFolder(dataFolder);
  const sections: Record<string, Section> = {};
  for (const [name, compare] of Object.entries(COMPARISONS)) sections[name] = await compare(data);
  const files = validationFiles(sections);
  if (out !== undefined) writeFolder(out, files);
  return files.get(PAGE) as string;
}
