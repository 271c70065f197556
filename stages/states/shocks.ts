import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import type { Grid } from "../../schemas/arrow/matrix.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import {
  BUSINESS_MARKETS,
  CONSUMER_MARKETS,
  FINAL_MARKETS,
  POWER_MARKETS,
  toDollarsPerMMBtu,
} from "../../schemas/dimensions/fuels.js";
import { SECTORS, type Sector } from "../../schemas/dimensions/sectors.js";
import { STATES } from "../../schemas/dimensions/states.js";
import { BASE, type Path } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";
import { MINED, WELL_PRODUCTS } from "../common/wellhead.js";
import { byState } from "./baseline/accounts.js";
import { AREAS, total } from "./baseline/demography.js";
import { type Addition, type Lever, sectorsOf } from "./levers.js";
import { type ByState, filled, type Structure } from "./structure.js";

/** What moves the states in one year. Amounts are scaled to the size of the base year's economy. */
export type Shocks = Readonly<
  /** By sector, against the baseline. */
  Record<"nationalOutput" | "nationalJobs", Float64Array> &
    /** By sector and state: a ratio; three shares or logs of cost; a log of pay; billions; and millions, this year and last. */
    Record<
      "production" | "fuelCost" | "cost" | "productivity" | "pay" | "addedOutput" | "addedJobs" | "jobsBefore",
      ByState[]
    > &
    /** By state: a share of spending; two of income; one of pay; and billions. */
    Record<"householdFuel" | "windfall" | "taxes" | "amenity" | "investment" | "government", ByState>
>;

/** The national scenario, and what is needed to read it by state. */
export interface Surroundings {
  readonly base: Structure;
  readonly c: Coefficients;
  readonly shares: Grid;
  readonly costs: Grid;
  readonly prices: Lookup<Outcome>;
  readonly use: Lookup<Outcome>;
  readonly production: Lookup<Outcome>;
  /** Ratios by division and series, where they differ from the nation's. */
  readonly divisions: Lookup<Path>;
  readonly national: Lookup<Outcome>;
  /** In the nation or in a division. */
  sector(region: string, sector: Sector, variable: "output" | "jobs"): Outcome;
}

const MAKERS: Readonly<Record<string, Sector>> = {
  ...Object.fromEntries(Object.keys(WELL_PRODUCTS).map((made) => [made, "oil_gas"])),
  coal_production: "coal_mining",
  refined_products_production: "petroleum_refining",
  electricity_production: "electric_power",
};
const FOLLOWERS = new Set(Object.values(MAKERS));

const ratioIn = ({ baseline, value }: Outcome, t: number): number => (baseline[t] === 0 ? 1 : value[t] / baseline[t]);

export function shocksIn(
  t: number,
  around: Surroundings,
  levers: readonly Lever[],
  additions: readonly Addition[],
): Shocks {
  const { base, national } = around;
  const bySector = (): ByState[] => SECTORS.map(() => filled(0));
  const ofNation = (variable: "output" | "jobs") =>
    Float64Array.from(SECTORS, (sector) => ratioIn(around.sector("us", sector, variable), t));
  const shocks: Shocks = {
    nationalOutput: ofNation("output"),
    nationalJobs: ofNation("jobs"),
    production: SECTORS.map((sector) =>
      FOLLOWERS.has(sector)
        ? Float64Array.from(STATES, ({ division }) => ratioIn(around.sector(division, sector, "output"), t))
        : filled(1),
    ),
    fuelCost: bySector(),
    cost: bySector(),
    productivity: bySector(),
    pay: bySector(),
    addedOutput: bySector(),
    addedJobs: bySector(),
    jobsBefore: bySector(),
    householdFuel: filled(0),
    windfall: filled(0),
    taxes: filled(0),
    amenity: filled(0),
    investment: filled(0),
    government: filled(0),
  };
  const gdp = national.get("real_gdp").baseline;
  const toBaseSize = gdp[BASE] / gdp[t];
  addEnergy(
    shocks,
    t,
    around,
    levers.filter(({ lever }) => lever === "energy"),
    toBaseSize,
  );

  for (const one of levers) {
    const { state: k, lever, path } = one;
    const percents = { production_cost: shocks.cost, productivity: shocks.productivity, pay: shocks.pay };
    if (lever in percents)
      for (const i of sectorsOf(one)) percents[lever as keyof typeof percents][i][k] += Math.log1p(path[t] / 100);
    if (lever === "taxes" || lever === "amenity") shocks[lever][k] += path[t] / 100;
    if (lever === "investment") shocks.investment[k] += (path[t] * toBaseSize) / 1000;
    if (lever === "government_spending") shocks.government[k] += (path[t] * toBaseSize) / 1000;
  }
  for (const { state: k, sector: i, output, jobs } of additions) {
    const [made, hired] = (["output", "jobs"] as const).map(
      (variable) => around.sector("us", SECTORS[i], variable).baseline,
    );
    shocks.addedOutput[i][k] += (output[t] / made[t]) * total(base.sectors[i].output);
    shocks.addedJobs[i][k] += (jobs[t] / hired[t]) * hired[BASE];
    shocks.jobsBefore[i][k] += (jobs[t - 1] / hired[t - 1]) * hired[BASE];
  }
  return shocks;
}

function addEnergy(
  shocks: Shocks,
  t: number,
  around: Surroundings,
  levers: readonly Lever[],
  toBaseSize: number,
): void {
  const { base, c, shares, costs, prices, use, production, divisions, national } = around;
  const given = (series: string): ByState => {
    const ratios = filled(1);
    for (const { state, target, path } of levers) if (target === series) ratios[state] *= 1 + path[t] / 100;
    return ratios;
  };
  const ratios = (series: string, nation: Outcome): ByState =>
    given(series).map(
      (own, k) =>
        own *
        (divisions.has(STATES[k].division, series) ? divisions.get(STATES[k].division, series)[t] : ratioIn(nation, t)),
    );
  const billOf = ({ price, use: quantity }: { price: string; use: string }): number =>
    prices.get(price).baseline[t] * use.get(quantity).baseline[t] * toDollarsPerMMBtu(price);

  // A state's own price of power plants' fuel reaches its price of power, by fuel's share of the nation's power bill.
  const powerBill = FINAL_MARKETS.reduce(
    (sum, market) => sum + (market.fuel === "electricity" ? billOf(market) : 0),
    0,
  );
  const dearerPower = filled(1);
  for (const market of POWER_MARKETS)
    for (const [k, own] of given(market.price).entries()) dearerPower[k] += ((own - 1) * billOf(market)) / powerBill;
  const pricesIn = ({ price, fuel }: { price: string; fuel: string }): ByState =>
    ratios(price, prices.get(price)).map((ratio, k) => ratio * (fuel === "electricity" ? dearerPower[k] : 1));

  // The nation's sectors already bear the national price, so only a state's difference from it counts.
  for (const market of BUSINESS_MARKETS) {
    const nation = prices.get(market.price);
    const extra = pricesIn(market).map(
      (ratio) => ((ratio - ratioIn(nation, t)) * nation.baseline[t]) / nation.baseline[BASE],
    );
    if (!extra.some(Boolean)) continue;
    for (const [i, sector] of SECTORS.entries()) {
      const share = costs.get(sector, market.name);
      for (let k = 0; k < AREAS; k++) shocks.fuelCost[i][k] += share * extra[k];
    }
  }
  for (const market of CONSUMER_MARKETS) {
    const [bill, parts] = [billOf(market) * toBaseSize, byState(shares, market.price)];
    for (const [k, ratio] of pricesIn(market).entries())
      shocks.householdFuel[k] += ((ratio - 1) * bill * parts[k]) / base.finalDemand[0][k];
  }

  const income = byState(shares, "personal_income").map(
    (share) => share * national.get("personal_income").baseline[BASE],
  );
  for (const sector of FOLLOWERS) {
    const [before, after] = [filled(0), filled(0)];
    for (const made of Object.keys(MAKERS).filter((one) => MAKERS[one] === sector)) {
      const price = MINED[made] && prices.get(MINED[made]);
      const worth = price
        ? price.baseline[t] * toDollarsPerMMBtu(MINED[made]) * production.get(made).baseline[t] * toBaseSize
        : 1;
      const [parts, own, volume] = [
        price ? byState(shares, made) : filled(1),
        given(made),
        ratios(made, production.get(made)),
      ];
      for (let k = 0; k < AREAS; k++) {
        before[k] += worth * parts[k];
        after[k] += worth * parts[k] * own[k];
        if (price)
          shocks.windfall[k] +=
            (c.get("local_rents") * worth * parts[k] * (volume[k] * ratioIn(price, t) - 1)) / income[k];
      }
    }
    const output = shocks.production[SECTORS.indexOf(sector)];
    for (let k = 0; k < AREAS; k++) if (before[k] > 0) output[k] *= after[k] / before[k];
  }
}

/** Whether every state is at its baseline. */
export function isQuiet({
  nationalOutput,
  nationalJobs,
  production,
  fuelCost,
  householdFuel,
  windfall,
}: Shocks): boolean {
  const all = (lists: readonly ByState[], value: number): boolean =>
    lists.every((list) => list.every((one) => one === value));
  return all([nationalOutput, nationalJobs, ...production], 1) && all([...fuelCost, householdFuel, windfall], 0);
}
