import { REVENUE_USES, shareLever } from "../../schemas/dimensions/revenue.js";
import { BASE, overYears, type Path, projected, scaled } from "../../schemas/dimensions/years.js";
import { lookupOf } from "../../schemas/lookup.js";
import type { Flow, ModelInput } from "../../schemas/tables/drivers.js";
import type { Setting } from "../../stages/national/inputs.js";
import { CONSUMER_FUELS } from "../../stages/surface/national/drivers.js";

/** The largest change that an experiment makes: ratios by a fraction, and flows in percent of GDP. */
interface Bound {
  readonly ratios?: Readonly<Partial<Record<ModelInput, number>>>;
  readonly flows?: Readonly<Partial<Record<Flow, number>>>;
  readonly recycledTo?: string;
  readonly personalTax?: number;
  readonly risesOnly?: boolean;
}

const all = (pattern: string, fuels: readonly string[], fraction: number): Bound["ratios"] =>
  Object.fromEntries(fuels.map((fuel) => [pattern.replace("*", fuel), fraction]));
const BUSINESS = ["petroleum", "gas", "coal", "power"];

// The carbon revenue is that of $100 a tonne, which is also the 1997 report's bound.
const CARBON = { flows: { carbon_revenue: 1.6 }, risesOnly: true };

/** One input at a time, as in MAM 1997, Appendix E, with production, trade and the carbon fee added. */
const BOUNDS: readonly Bound[] = [
  { ratios: { motor_fuel_price: 0.5 } },
  { ratios: { motor_fuel_price: 0.5, real_motor_fuel: -0.3 } },
  { ratios: { heating_oil_price: 0.7 } },
  { ratios: { electricity_price: 0.5 } },
  { ratios: { natural_gas_price: 0.7 } },
  { ratios: all("business_*_price", BUSINESS, 0.5) },
  { ratios: all("real_*", CONSUMER_FUELS, 0.3) },
  { ratios: { ...all("*_price", CONSUMER_FUELS, 0.5), ...all("real_*", CONSUMER_FUELS, -0.3) } },
  { ratios: { ...all("*_price", CONSUMER_FUELS, 0.3), ...all("real_*", CONSUMER_FUELS, 0.1) } },
  { ratios: all("business_*_use", BUSINESS, 0.3) },
  { ratios: { crude_oil_price: 0.6 } },
  { ratios: { fuel_price: 0.5 } },
  { ratios: { well_revenue: 0.85 } },
  { ratios: { well_production: 0.5 } },
  { flows: { drilling: 0.4 } },
  { flows: { power_structures: 0.3, power_equipment: 0.4 } },
  { flows: { power_cost: 0.8 } },
  { flows: { fuel_exports: 1, fuel_imports: -0.6 } },
  { flows: { terms_of_trade: 1 } },
  { flows: { extraction_surplus: 0.8 } },
  { flows: { switching_cost: 0.15 }, risesOnly: true },
  CARBON,
  ...REVENUE_USES.map((use) => ({ ...CARBON, recycledTo: shareLever("carbon_fee", use) })),
  { personalTax: 0.5 },
];

const SIZES = [1, 0.8, 0.6, 0.4, 0.2];
const RAMP_YEARS = 5;
const LATE_STARTS = [8, 17];

/** Immediate and ramped, as in the report; and late starts, since the economy's shares drift. */
const SHAPES: readonly Path[] = [
  projected(0, () => 1),
  projected(0, (t) => Math.min(1, (t - BASE) / RAMP_YEARS)),
  ...LATE_STARTS.map((wait) => projected(0, (t) => Number(t - BASE > wait))),
];

/** `size` is the share of the bound. */
export function experiments(base: Pick<Setting, "baseline" | "share">): (Setting & { readonly size: number })[] {
  return BOUNDS.flatMap(({ ratios = {}, flows = {}, recycledTo, personalTax = 0, risesOnly }) =>
    (risesOnly ? SIZES : SIZES.flatMap((size) => [size, -size])).flatMap((size) =>
      SHAPES.map((shape) => ({
        ...base,
        size,
        ratio: (name: ModelInput) => shape.map((part) => 1 + size * part * (ratios[name] ?? 0)),
        flow: (name: Flow) => shape.map((part) => size * part * (flows[name] ?? 0)),
        project: () => scaled(shape, 0),
        policy: lookupOf(
          "lever",
          new Map([
            ["personal_tax", scaled(shape, size * personalTax)],
            ...(recycledTo ? [[recycledTo, overYears(() => 1)] as const] : []),
          ]),
        ),
      })),
    ),
  );
}
