import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { type Category, followersOf } from "../../schemas/dimensions/demand.js";
import { type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import type { Cause } from "../../schemas/tables/industry.js";
import { type BaselineDemand, EXPORTS } from "./baseline.js";
import type { Deliveries } from "./input-output.js";
import { importContent, salesGained } from "./trade.js";

export interface DemandChanges {
  /** A category's real spending less its baseline. */
  spending(category: Category): Path;
  /** An energy sector's change in output, as a fraction of the base year's. */
  energyOutput(sector: string): Path;
  /** What consumers' shifts among products call for. */
  readonly shifted: Deliveries;
  /** By industry. */
  readonly pricesAgainstRivals: readonly Path[];
}

function causeOf(category: Category): Cause {
  if (category === "mining_structures" || category === "fuel_exports") return "energy_production";
  return EXPORTS.includes(category) ? "cost_and_trade" : "domestic_demand";
}

/** The change in input-output demand, by cause and industry, in billion base-year dollars. */
export function demandByCause(
  baseline: BaselineDemand,
  c: Coefficients,
  changes: DemandChanges,
): Record<Cause, Path[]> {
  const { model, inBaseDollars } = baseline;
  const spent = (category: Category): Path => inBaseDollars(category, changes.spending(category));
  const orders = (cause: Cause) =>
    model.deliveries((category) => (causeOf(category) === cause ? spent(category) : undefined));
  const [byCategory, abroad] = [orders("domestic_demand"), orders("cost_and_trade")];
  const home = {
    domestic: byCategory.domestic.map((amounts, i) => sumOf([amounts, changes.shifted.domestic[i]])),
    imported: sumOf([[...byCategory.imported], [...changes.shifted.imported]]),
  };
  const energy = model.withFixed(orders("energy_production"), changes.energyOutput);

  // Where the nation imports less than these orders draw in, US industries have won the difference.
  const content = importContent(baseline);
  const drawnIn = [home, abroad, energy].flatMap(({ domestic, imported }) => [
    [...imported],
    ...domestic.map((amounts, i) => scaled(amounts, content[i])),
  ]);
  const netExports = sumOf([...drawnIn, scaled(sumOf(followersOf("imports").map(spent)), -1)]);
  const gained = salesGained(baseline, c, changes.pricesAgainstRivals, content, netExports);
  return {
    domestic_demand: model.output(home.domestic),
    cost_and_trade: model.output(abroad.domestic.map((amounts, i) => sumOf([amounts, gained[i]]))),
    energy_production: model.output(energy.domestic),
  };
}
