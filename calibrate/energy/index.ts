import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import type { BaselineCase } from "./generation.js";
import { priceBaseline } from "./prices.js";
import { productionBaseline, useBaseline } from "./use.js";

/** Every energy series but jobs. */
export function energyBaseline(data: DataFolder, baselineCase: BaselineCase): Record<string, Sourced> {
  const use = useBaseline(data, baselineCase);
  return { ...priceBaseline(data, baselineCase, use), ...use, ...productionBaseline(data, baselineCase, use) };
}
