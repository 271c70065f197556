// One project's own accounts, year by year. Money is in billion base-year dollars.
import { recoveryFactor } from "../../numerics/annuity.js";
import type { Coefficients } from "../../schemas/arrow/coefficients.js";
import { toDollarsPerMMBtu } from "../../schemas/dimensions/fuels.js";
import { MMBTU_PER_KWH, QUADS_PER_BCF_A_DAY } from "../../schemas/dimensions/heat.js";
import { BASE, overYears, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import type { ProjectFigure } from "../../schemas/files/projects.js";
import type { Lookup } from "../../schemas/lookup.js";
import type { Basket, Baskets } from "./baskets.js";
import type { Given } from "./given.js";
import { KINDS, type Kind, POWER } from "./kinds.js";
import type { Multipliers } from "./multipliers.js";
import { scheduleOf, wholeOf } from "./schedule.js";

export interface Plan extends Pick<Given, "name" | "state"> {
  readonly kind: Kind;
  /** While it is built: what it spends, on what, and the part that the federal budget pays. */
  readonly spending: Path;
  readonly built: Basket;
  readonly credit: number;
  /** While it operates: its industry, what that buys, and the industry that sells it energy. */
  readonly runBy: Basket;
  readonly inputs: Basket;
  readonly fuelFrom: Basket;
  /** The cost of what is in service. */
  readonly capital: Path;
  readonly wear: Path;
  /** In million jobs. */
  readonly staff: Path;
  readonly pay: Path;
  readonly purchases: Path;
  readonly energyBill: Path;
  /** What its output is worth, less those three. */
  readonly surplus: Path;
  /** Its output. Nothing where it only saves its owner's costs, or where nothing is known of its work. */
  readonly sales: Path;
  /** The part of its sales that no other US seller loses. */
  readonly exported: number;
  /** What customers of power pay beyond that worth, so that the owners earn the normal return on their part of the cost. */
  readonly surcharge: Path;
  /** In the unit of the series that its kind adds to. */
  readonly energy: Path;
}

export interface Setting {
  readonly c: Coefficients;
  /** The energy baseline. */
  readonly prices: Lookup<Path>;
  readonly baskets: Baskets;
  readonly multipliers: Multipliers;
}

const HOURS = 8760;
export const NONE: Path = overYears(() => 0);

export function planOf(given: Given, setting: Setting): Plan {
  const { c, baskets, multipliers } = setting;
  const { figures } = given;
  const kind = KINDS[given.kind];
  const usual = (figure: string): number => (c.has(figure, given.kind) ? c.get(figure, given.kind) : 0);
  const either = (figure: ProjectFigure): number => figures[figure] ?? usual(figure);

  // Costs are in dollars a kW, or in millions a Bcf/d.
  const toBillions = given.kind === "lng_terminal" ? 1e-3 : 1e-6;
  const [millions, size] = (["spend", "capacity"] as const).map((key) => figures[key] ?? wholeOf(given.byYear[key]));
  const cost = millions === undefined ? (size as number) * either("cost") * toBillions : millions / 1000;
  const capacity = size ?? (cost && either("cost") && cost / (either("cost") * toBillions));
  const { built, open } = scheduleOf(given, either("years_to_build"), either("life"));
  const inService = cost > 0 ? open : NONE;

  const industry = given.sector ?? kind.runBy;
  const runBy = baskets.madeBy(industry);
  const { jobs, earnings } = multipliers.of(runBy).first;
  // A factory's load says little of its size.
  const scale = given.kind === "factory" ? cost / (usual("cost") * toBillions) : capacity;
  const staff = (figures.staff ?? scale * usual("staff")) / 1e6;
  const upkeep =
    figures.operating_cost === undefined ? scale * usual("operating_cost") * toBillions : figures.operating_cost / 1000;
  // Staff earn their industry's pay, unless the operating cost that is given leaves less.
  const usualPay = (staff * earnings[BASE]) / jobs[BASE];
  const pay = figures.operating_cost === undefined ? usualPay : Math.min(usualPay, upkeep);
  const operatingCost = Math.max(upkeep, pay);

  const capitalCharge = cost * recoveryFactor(c.get("return"), either("life"));
  const { energy, bill, worth } = energyOf(given, (capacity * either("capacity_factor")) / 100, setting);
  const margin = overYears((t) =>
    figures.sales === undefined ? (worth?.[t] ?? capitalCharge + operatingCost) : figures.sales / 1000 - bill[t],
  );
  const credit = (figures.credit ?? 0) / 100;
  const owed = (1 - credit) * capitalCharge + operatingCost;
  const sells = kind.energy !== "saves" && (operatingCost > 0 || given.kind !== "other" || figures.sales !== undefined);
  return {
    name: given.name,
    state: given.state,
    kind,
    spending: scaled(built, cost),
    built: baskets.building(given),
    credit,
    runBy,
    inputs: baskets.inputsOf(industry),
    fuelFrom: baskets.madeBy(kind.energy === "buys_power" ? POWER : "oil_gas_extraction"),
    capital: scaled(inService, cost),
    wear: scaled(inService, cost / either("life")),
    staff: scaled(inService, staff),
    pay: scaled(inService, pay),
    purchases: scaled(inService, operatingCost - pay),
    energyBill: times(inService, bill),
    surplus: overYears((t) => inService[t] * (margin[t] - operatingCost)),
    sales: sells ? overYears((t) => inService[t] * (margin[t] + bill[t])) : NONE,
    exported: either("exported") / 100,
    surcharge: kind.runBy === POWER ? overYears((t) => inService[t] * (owed - margin[t])) : NONE,
    energy: scaled(inService, energy),
  };
}

/**
 * A year's energy at full size, the bill for what it buys, and what its output is worth beyond that bill, all at the
 * baseline's prices. A kind whose output has no price is taken to earn its cost. `running` is the mean MW or Bcf/d.
 */
function energyOf(
  { kind }: Given,
  running: number,
  { c, prices }: Setting,
): { energy: number; bill: Path; worth?: Path } {
  const { adds, energy: use } = KINDS[kind];
  const costOf = (price: string, quads: number): Path => scaled(prices.get(price), quads * toDollarsPerMMBtu(price));
  if (!adds) return { energy: 0, bill: NONE };
  if (use === "ships_gas") {
    const quads = running * QUADS_PER_BCF_A_DAY;
    const worth = overYears(() => quads * c.get("price", kind));
    return { energy: running, bill: costOf("natural_gas_price", quads), worth };
  }
  const billionKwh = (running * HOURS) / 1e6;
  if (use === "buys_power" || use === "saves") {
    const quads = billionKwh * MMBTU_PER_KWH;
    const bill = costOf(adds.replace(/use$/, "price"), quads);
    return use === "saves" ? { energy: -quads, bill: NONE, worth: bill } : { energy: quads, bill };
  }
  const gas = costOf("power_natural_gas_price", (billionKwh * c.get("heat_rate")) / 1000);
  // A reactor stands in for a gas plant, fuel and all.
  const worth = overYears((t) => (billionKwh * c.get("price", kind)) / 1000 + (kind === "nuclear" ? gas[t] : 0));
  return { energy: billionKwh, bill: use === "burns_gas" ? gas : NONE, worth };
}
