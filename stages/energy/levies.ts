import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { MARKETS, type Market, toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { overYears, type Path, scaled } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

/** Also billion tonnes a quad. Electricity's CO2 is counted at the power plant. */
export function tonnesPerMMBtu(c: Coefficients, { fuel, name }: Market): number {
  return fuel === "electricity" ? 0 : c.get("co2_factor", name) / 1000;
}

/** What governments add to one delivered price. `fee` and `perUnit` are in that price's unit. */
export class Levy {
  constructor(
    readonly fee: Path,
    readonly perUnit: Path,
    readonly adValorem: Path,
  ) {}

  addedTo(t: number, price: number): number {
    return price * (1 + this.adValorem[t]) + this.perUnit[t] + this.fee[t];
  }

  /** What the seller keeps. */
  takenFrom(t: number, delivered: number): number {
    return (delivered - this.perUnit[t] - this.fee[t]) / (1 + this.adValorem[t]);
  }
}

export interface Levies {
  /** Dollars a tonne. */
  readonly carbonPrice: Path;
  /** Only the markets that pay something. */
  readonly on: ReadonlyMap<Market, Levy>;
}

/** `taxes` is the table `energy_tax_input`, by market and variable. */
export function leviesOf(c: Coefficients, carbonPrice: Path, taxes: Lookup<Path>): Levies {
  const none = overYears(() => 0);
  const isCharged = carbonPrice.some(Boolean);
  const levied = MARKETS.flatMap((market): [Market, Levy][] => {
    const given = (variable: string): Path | undefined =>
      taxes.has(market.name, variable) ? taxes.get(market.name, variable) : undefined;
    const tonnes = isCharged && !given("fee_exempt") ? tonnesPerMMBtu(c, market) : 0;
    const [perUnit, adValorem] = [given("per_unit"), given("ad_valorem")];
    if (!tonnes && !perUnit && !adValorem) return [];
    const inUnitsOfPrice = perUnit ? scaled(perUnit, 1 / toDollarsPerMMBtu(market.price)) : none;
    return [[market, new Levy(scaled(carbonPrice, tonnes), inUnitsOfPrice, adValorem ?? none)]];
  });
  return { carbonPrice, on: new Map(levied) };
}
