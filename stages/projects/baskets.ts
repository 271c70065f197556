// What a dollar of a project buys, by industry.
import { sumBy } from "../../numerics/sum.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import { DEMAND_CATEGORIES } from "../../schemas/dimensions/demand.js";
import { FIXED_INDUSTRIES, INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { isAmong, MANUFACTURING } from "../../schemas/dimensions/sectors.js";
import { InputError } from "../../schemas/errors.js";
import type { Lookup } from "../../schemas/lookup.js";
import { remembered } from "../../schemas/remember.js";
import { COMPETING_IMPORTS } from "../../schemas/tables/industry.js";
import type { Purchase } from "../common/spending-patterns.js";
import type { Given } from "./given.js";

/** Its shares add to one. Projects that buy alike share one, so that what follows from it is worked out once. */
export type Basket = readonly Purchase[];

const SECTOR_OF = new Map(INDUSTRIES.map(({ name, sector }) => [name, sector]));
export const sectorOf = (industry: string): string => SECTOR_OF.get(industry) as string;
export const isOnSite = (industry: string): boolean => sectorOf(industry) === "construction";
export const isManufactured = (industry: string): boolean => isAmong(MANUFACTURING, sectorOf(industry));
export const importedBy = (basket: Basket): number => sumBy(basket, ({ share, imported }) => share * imported);

/** Where a sector's industries are too unlike for a project to buy from them all. */
const USUAL_SUPPLIERS: Readonly<Record<string, string>> = {
  construction: "other_construction",
  other_services: "professional_services",
  finance_real_estate: "banking",
};

export class Baskets {
  readonly #known = new Map<string, Basket>();

  constructor(
    private readonly flows: Grid,
    private readonly outputOf: (industry: string) => number,
    private readonly patterns: Lookup<Basket>,
  ) {}

  /** While a project is built. */
  building({ name, kind, shares, figures: { imported } }: Given): Basket {
    return remembered(this.#known, `${shares.length > 0 ? shares : kind} ${imported}`, () => {
      const usual = shares.length > 0 ? this.#ofShares(shares) : this.patterns.get(kind);
      return imported === undefined ? usual : withImports(usual, imported / 100, name);
    });
  }

  /** US output of one industry, or of a sector's by their sizes. */
  madeBy(name: string): Basket {
    return remembered(this.#known, `made by ${name}`, () => {
      const members = INDUSTRIES.filter((one) =>
        name === "manufacturing" ? isManufactured(one.name) : one.name === name || one.sector === name,
      ).filter((one) => one.name === name || !(one.name in FIXED_INDUSTRIES));
      return inShares(members.map((one) => ({ industry: one.name, share: this.outputOf(one.name), imported: 0 })));
    });
  }

  /** What those industries buy, energy apart. Their imports are spread over the goods, for want of detail. */
  inputsOf(name: string): Basket {
    return remembered(this.#known, `inputs of ${name}`, () => {
      const from = (row: string): number => sumBy(this.madeBy(name), ({ industry }) => this.flows.get(row, industry));
      const bought = INDUSTRIES.filter((one) => !(one.name in FIXED_INDUSTRIES) && from(one.name) > 0);
      const rivals = (industry: string): number => from(industry) * this.#importShare(industry);
      const perRival = from("imports") / sumBy(bought, (one) => rivals(one.name));
      return inShares(
        bought.map(({ name: industry }) => {
          const abroad = perRival * rivals(industry);
          return { industry, share: from(industry) + abroad, imported: abroad / (from(industry) + abroad) };
        }),
      );
    });
  }

  #ofShares(shares: Given["shares"]): Basket {
    return inShares(
      shares.flatMap(([sector, part]) =>
        this.madeBy(USUAL_SUPPLIERS[sector] ?? sector).map(({ industry, share }) => ({
          industry,
          share: part * share,
          imported: this.#importShare(industry),
        })),
      ),
    );
  }

  /** Of all that US buyers take of an industry's goods. */
  #importShare(industry: string): number {
    const exports = sumBy(DEMAND_CATEGORIES.exports, (one) =>
      one === "reexports" ? 0 : this.flows.get(industry, one),
    );
    const imports = this.flows.get(industry, COMPETING_IMPORTS);
    return imports > 0 ? imports / (imports + Math.max(0, this.outputOf(industry) - exports)) : 0;
  }
}

function inShares(purchases: Basket): Basket {
  const whole = sumBy(purchases, ({ share }) => share);
  return purchases.map((one) => ({ ...one, share: one.share / whole }));
}

/** Fewer imports cut each purchase's alike. More close the same part of each gap to all, but for work on site. */
function withImports(basket: Basket, wanted: number, project: string): Basket {
  const usual = importedBy(basket);
  if (wanted <= usual) return basket.map((one) => ({ ...one, imported: wanted && (one.imported * wanted) / usual }));
  const most = sumBy(basket, ({ industry, share }) => (isOnSite(industry) ? 0 : share));
  if (wanted > most + 1e-9)
    throw new InputError(
      `"${project}" can import at most ${Math.floor(100 * most + 1e-7)}% of its cost, since the rest is work on site. Lower imported, or give shares.`,
      { path: ["policy", "projects"], fromTop: true },
    );
  const closed = Math.min(1, (wanted - usual) / (most - usual));
  return basket.map((one) =>
    isOnSite(one.industry) ? one : { ...one, imported: one.imported + closed * (1 - one.imported) },
  );
}
