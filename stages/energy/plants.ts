import type { Outcome } from "../../schemas/arrow/outcome.js";
import type { PowerSource, PowerTechnology } from "../../schemas/dimensions/power.js";
import { blankPath, overYears, type Path, scaled, sumOf } from "../../schemas/dimensions/years.js";
import { toward } from "./curves.js";
import { PROJECTED } from "./ledger.js";
import { NOTHING, orNothing, positive, type Setting } from "./setting.js";

/** A stock of plant, measured by the billion kWh a year that it serves. It shrinks only as it wears out. */
export class Capacity implements Outcome {
  readonly baseline = blankPath();
  readonly value: Path;

  constructor(
    need: Path,
    private readonly speed: number,
    private readonly wear: number,
  ) {
    for (const [t, needed] of need.entries())
      this.baseline[t] = t === 0 ? needed : this.#next(this.baseline[t - 1], needed);
    this.value = this.baseline.slice();
  }

  #next(last: number, need: number): number {
    return Math.max((1 - this.wear) * last, toward(last, need, this.speed));
  }

  serve(t: number, need: number): void {
    this.value[t] = this.#next(this.value[t - 1], need);
  }

  /** What is built each year, replacements included. */
  built(side: keyof Outcome): Path {
    const stock = this[side];
    return overYears((t) => stock[t] - (1 - this.wear) * stock[Math.max(0, t - 1)]);
  }
}

/** Gas plants and the grid catch up with their use over years. The others cannot generate before they are built. */
export function capacityFor({ c }: Setting, need: Path, pace: "over years" | "at once"): Capacity {
  return new Capacity(need, pace === "at once" ? 1 : positive(c, "new_plants.speed", 1), c.get("plant_wear"));
}

/** Investment in billion base-year dollars, less that of projects. The baseline's follows the same rule. */
export function powerInvestment(setting: Setting): Record<PowerTechnology, Outcome> {
  const { ledger, c, markets, additions } = setting;
  const builtFor = ({ baseline, value }: Outcome, pace: "over years" | "at once"): Outcome => {
    const capacity = capacityFor(setting, baseline, pace);
    if (markets) for (const t of PROJECTED) capacity.serve(t, value[t]);
    return { baseline: capacity.built("baseline"), value: capacity.built("value") };
  };
  const own = (source: PowerSource): Outcome => {
    const { baseline, value } = ledger.series(`${source}_generation`);
    return { baseline, value: sumOf([value, scaled(orNothing(additions, `${source}_generation`), -1)]) };
  };
  const priced = (technology: PowerTechnology, { baseline, value }: Outcome): Outcome => {
    const cost = c.get("capital_cost", technology);
    return { baseline: scaled(baseline, cost), value: scaled(value, cost) };
  };
  /** Batteries and lines that projects have built meet part of the need. */
  const builtBeside = (technology: PowerTechnology, { baseline, value }: Outcome, pace: "over years" | "at once") => {
    const [capital, cost] = [orNothing(additions, `${technology}_capital`), c.get("capital_cost", technology)];
    const left = value.map((need, t) => (capital[t] === 0 ? need : Math.max(0, need - capital[t] / cost)));
    return priced(technology, builtFor({ baseline, value: left }, pace));
  };
  const renewable = builtFor(own("renewable"), "at once");
  const nuclear = own("nuclear");
  // The baseline builds no reactors.
  const reactors = { baseline: NOTHING, value: overYears((t) => Math.max(0, nuclear.value[t] - nuclear.baseline[t])) };
  return {
    gas_plant: priced("gas_plant", builtFor(own("natural_gas"), "over years")),
    nuclear: priced("nuclear", builtFor(reactors, "at once")),
    wind: priced("wind", renewable),
    solar: priced("solar", renewable),
    battery: builtBeside("battery", own("renewable"), "at once"),
    transmission: builtBeside("transmission", ledger.series("electricity_use"), "over years"),
  };
}
