// What the other stages need, to work out the net effects. Each dollar goes to one place in each table.
import { type Path, sumOf, times } from "../../schemas/dimensions/years.js";
import { energyAdditions } from "../../schemas/tables/energy.js";
import {
  type ProjectAsset,
  type ProjectFlow,
  projectFlows,
  projectOrders,
  projectSites,
} from "../../schemas/tables/projects.js";
import { isManufactured, isOnSite, sectorOf } from "./baskets.js";
import { POWER } from "./kinds.js";
import type { Multipliers } from "./multipliers.js";
import { NONE, type Plan } from "./plan.js";
import { byBasket, byState, Tally } from "./tally.js";

export function forEnergy(plans: readonly Plan[]) {
  const tally = new Tally(["variable"]);
  for (const { kind, energy, capital, surcharge } of plans) {
    if (kind.adds) tally.add(kind.adds, energy);
    if (kind.replaces) tally.add(kind.replaces, capital);
    tally.add("power_surcharge", surcharge);
  }
  return tally.series(energyAdditions);
}

/** Work on site and its design are structures. */
function assetOf(industry: string, { kind }: Plan): ProjectAsset {
  if (industry === "computers_communications") return "computers_communications";
  if (isManufactured(industry)) return kind.runBy === POWER ? "power_equipment" : "general_machinery";
  if (kind.runBy === POWER) return "power_communication";
  return kind.runBy === "manufacturing" ? "factories" : "commercial_other";
}

export function forNation(plans: readonly Plan[], multipliers: Multipliers) {
  const tally = new Tally(["variable"]);
  const add = (flow: ProjectFlow, path: Path, factor?: number): void => tally.add(flow, path, factor);
  for (const plan of plans) {
    const { spending, built, exported } = plan;
    for (const { industry, share } of built) add(assetOf(industry, plan), spending, share);
    add("imports", spending, multipliers.of(built).imports);
    add("credit", spending, plan.credit);
    add("surplus", plan.surplus);
    add("wear", plan.wear);
    // The rest of its sales are taken from other US sellers, whose purchases fall as its own rise.
    add(isManufactured(plan.runBy[0].industry) ? "goods_exports" : "service_exports", plan.sales, exported);
    add("imports", plan.purchases, exported * multipliers.of(plan.inputs).imports);
  }
  return tally.series(projectFlows);
}

/** The upkeep of power plants and terminals is left out: their industries' purchases follow energy quantities. */
export function forIndustries(plans: readonly Plan[], multipliers: Multipliers) {
  const tally = new Tally(["industry", "variable"]);
  const bought = [
    ...byBasket(plans, (one) => [one.built, one.spending]),
    ...byBasket(plans, (one) => [one.inputs, one.purchases, one.exported]),
  ];
  for (const [basket, amount] of bought)
    for (const { industry, share, imported } of basket) {
      tally.add(`${industry} orders`, amount, share * (1 - imported));
      tally.add(`${industry} imports`, amount, share * imported);
    }
  for (const [basket, sales] of byBasket(plans, (one) => [one.runBy, one.sales, one.exported]))
    for (const { industry, share } of basket)
      tally.add(`${industry} own_output`, times(sales, multipliers.perDollarOf(sectorOf(industry))), share);
  for (const [basket, staff] of byBasket(plans, (one) => [one.runBy, one.staff, one.exported]))
    for (const { industry, share } of basket) tally.add(`${industry} staff`, staff, share);
  return tally.series(projectOrders);
}

export function forStates(plans: readonly Plan[]) {
  const tally = new Tally(["region", "sector", "variable"]);
  for (const [state, here] of byState(plans.filter((plan) => plan.state))) {
    const bought = [
      ...byBasket(here, (one) => [one.built, one.spending]),
      ...byBasket(here, (one) => [one.inputs, one.purchases]),
    ];
    for (const [basket, amount] of bought)
      for (const { industry, share, imported } of basket)
        tally.add(
          `${state} ${sectorOf(industry)} ${isOnSite(industry) ? "sales" : "purchases"}`,
          amount,
          share * (1 - imported),
        );
    const own = {
      own_output: (one: Plan) => one.sales,
      own_product: (one: Plan) => (one.sales === NONE ? one.pay : sumOf([one.pay, one.surplus])),
      own_pay: (one: Plan) => one.pay,
      staff: (one: Plan) => one.staff,
    };
    for (const [variable, of] of Object.entries(own))
      for (const [basket, amount] of byBasket(here, (one) => [one.runBy, of(one)]))
        for (const { industry, share } of basket)
          tally.add(`${state} ${sectorOf(industry)} ${variable}`, amount, share);
  }
  return tally.series(projectSites);
}
