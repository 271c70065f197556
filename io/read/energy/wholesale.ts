import { sumBy } from "../../../numerics/sum.js";
import { FUELS, type Fuel, isPetroleum, MARKETS, toDollarsPerMMBtu } from "../../../schemas/dimensions/fuels.js";
import { type Path, projected } from "../../../schemas/dimensions/years.js";
import type { Chosen } from "./cases.js";

export interface Markets {
  baseline(series: string): Path;
  /** Dollars in the price of a market or product for each dollar upstream of it. */
  passThrough(stem: string): number;
  warn(message: string): void;
}

/** A price downstream of the one that is sought. */
interface Sign {
  readonly stem: string;
  readonly ratio: Path;
}

// Propane comes mostly from gas plants, and other petroleum has no price of its own.
const FROM_CRUDE: readonly Fuel[] = ["gasoline", "distillate", "jet_fuel", "residual_fuel"];
// A fall in delivered prices can exceed the whole wholesale price, when it is really one in taxes or margins.
const LOWEST_RATIO = 0.1;

/**
 * The energy stage's pass-through, run backwards: the change upstream that best explains the changes downstream.
 * Each counts by its use, and by the square of the share of its price that comes from upstream, as the rest is noise.
 */
function implied(upstream: string, signs: readonly Sign[], { baseline, passThrough }: Markets): Path {
  const inDollars = (stem: string, t: number): number =>
    baseline(`${stem}_price`)[t] * toDollarsPerMMBtu(`${stem}_price`);
  return projected(1, (t) => {
    const share = ({ stem }: Sign): number =>
      Math.min(1, (passThrough(stem) * inDollars(upstream, t)) / inDollars(stem, t));
    const weight = (sign: Sign): number => baseline(`${sign.stem}_use`)[t] * share(sign);
    const whole = sumBy(signs, (sign) => weight(sign) * share(sign));
    const change = whole > 0 ? sumBy(signs, (sign) => weight(sign) * (sign.ratio[t] - 1)) / whole : 0;
    return Math.max(LOWEST_RATIO, 1 + change);
  });
}

/** All users' price of electricity is the sectors' prices, weighted by their bills. */
function averagePrice(signs: readonly Sign[], { baseline }: Markets): Path {
  return projected(1, (t) => {
    const bill = ({ stem }: Sign): number => baseline(`${stem}_price`)[t] * baseline(`${stem}_use`)[t];
    return 1 + sumBy(signs, (sign) => bill(sign) * (sign.ratio[t] - 1)) / sumBy(signs, bill);
  });
}

/**
 * The wholesale prices that the nation's delivered prices among `chosen` imply, as ratios to the baseline. `given` has
 * the ratio of all that the files give. A fuel whose price at the source is there is left alone.
 */
export function inferWholesale(
  chosen: readonly Chosen[],
  given: ReadonlyMap<string, Path>,
  markets: Markets,
): Map<string, Path> {
  const national = chosen.filter(({ reading }) => !reading.division && reading.series.endsWith("_price"));
  const isLevel = ({ reading, reference }: Chosen): boolean => reading.source !== undefined && !reference;
  // Coal's margin is as large as its price, so another outlook's level of it says nothing of the minemouth.
  const telling = national.filter((one) => !(isLevel(one) && one.reading.series.endsWith("coal_price")));
  const delivered = new Map(telling.map(({ reading: { series } }) => [series, given.get(series) as Path]));
  const inferred = new Map<string, Path>();
  const signsOf = (stems: readonly string[], ratios: ReadonlyMap<string, Path>): Sign[] =>
    stems.flatMap((stem) => (ratios.has(`${stem}_price`) ? { stem, ratio: ratios.get(`${stem}_price`) as Path } : []));
  for (const fuel of FUELS) {
    const sources = isPetroleum(fuel) ? [fuel, "crude_oil", "refined_products"] : [fuel];
    const buyers = MARKETS.filter((market) => market.fuel === fuel).map(({ name }) => name);
    const signs = signsOf(buyers, delivered);
    if (signs.length === 0 || sources.some((stem) => given.has(`${stem}_price`))) continue;
    inferred.set(
      `${fuel}_price`,
      fuel === "electricity" ? averagePrice(signs, markets) : implied(fuel, signs, markets),
    );
  }
  const products = signsOf(FROM_CRUDE, inferred);
  if (products.length > 0) inferred.set("crude_oil_price", implied("crude_oil", products, markets));
  const level = telling.find(isLevel);
  if (level && inferred.size > 0)
    markets.warn(
      `${level.reading.place.file}: wholesale prices are inferred from the level of delivered ones, so they also take up any margins that differ from the baseline's. Add Table 1, or set energy.reference.`,
    );
  return inferred;
}
