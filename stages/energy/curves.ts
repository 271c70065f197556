// The shapes of the responses. Calibration fits these same functions to EIA's cases.

/** A year's partial adjustment. */
export function toward(last: number, target: number, speed: number): number {
  return last + speed * (target - last);
}

/**
 * The area under a supply curve, on which output is 1 + elasticity x ln(price), both as ratios to baseline.
 * It is the cost of that output, as a share of the baseline's revenue.
 */
export function supplyCost(output: number, elasticity: number): number {
  return elasticity * (Math.exp((output - 1) / elasticity) - Math.exp(-1 / elasticity));
}

/** What trade responds to: the log of a price that falls, and its rise in proportion, since imports have no limit. */
export function tradeSignal(priceRatio: number): number {
  return priceRatio > 1 ? priceRatio - 1 : Math.log(priceRatio);
}

/** A logit: the ratio of a share to its baseline, when its odds are multiplied by `odds`. */
export function shareRatio(baselineShare: number, odds: number): number {
  return odds / (1 + baselineShare * (odds - 1));
}

/**
 * What it costs to hold a quantity at `ratio` to the level that its buyers would choose, where its marginal cost
 * rises with its logarithm. Divide by the elasticity, for a share of its value.
 */
export function departureCost(ratio: number): number {
  return ratio > 0 ? ratio * Math.log(ratio) - ratio + 1 : 1;
}

/** Dollars a kWh. */
export interface PlantCosts {
  /** Million Btu a kWh. */
  readonly heatRate: number;
  readonly variable: number;
}

export function runningCost({ heatRate, variable }: PlantCosts, fuelPrice: number): number {
  return heatRate * fuelPrice + variable;
}

/** Ratios to baseline of what a kWh costs. */
export interface CostRatios {
  readonly coalRunning: number;
  readonly gasRunning: number;
  /** With a new plant's capital. */
  readonly gasInAll: number;
}

/** How hard coal plants run, against the baseline. It follows their cost against gas and the need for fossil power. */
export function coalUtilization(costs: CostRatios, fossilRatio: number, elasticity: number, most: number): number {
  const odds = fossilRatio * (costs.gasRunning / costs.coalRunning) ** ((elasticity * most) / (most - 1));
  return shareRatio(1 / most, odds);
}

/** The part of the baseline's coal fleet that is worth keeping, against a blend of new gas and renewable plants. */
export function coalWorthKeeping(costs: CostRatios, renewableShare: number, elasticity: number): number {
  const replacement = 1 + (1 - renewableShare) * (costs.gasInAll - 1);
  return Math.min(1, (costs.coalRunning / replacement) ** -elasticity);
}

/** The part of a year in which gas sets the price, from its share of generation before and after. */
export function timeOnTheMargin(baselineShare: number, share: number, perShare: number): number {
  return Math.min(1, (perShare * (baselineShare + share)) / 2);
}
