import { changeOf, type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import { POWER_TECHNOLOGIES, type PowerTechnology } from "../../schemas/dimensions/power.js";
import { overYears, sumOf, YEARS } from "../../schemas/dimensions/years.js";
import { InputError } from "../../schemas/errors.js";
import type { Setting } from "./setting.js";

const ROUNDING = 1e-9;

type Investment = Record<PowerTechnology, Outcome>;

const GROUPS: Readonly<Record<string, readonly PowerTechnology[]>> = {
  plants: POWER_TECHNOLOGIES.filter((one) => one !== "transmission"),
  grid: ["transmission"],
};

/**
 * A given change takes the place of the modelled one. A group's technologies share the gap between the two, by what is
 * spent on each in the baseline and the scenario together.
 */
export function withGivenInvestment({ supply }: Setting, modelled: Investment): Investment {
  const investment = { ...modelled };
  for (const [group, members] of Object.entries(GROUPS)) {
    if (!supply.has(group)) continue;
    const whole = totalOf(members.map((one) => modelled[one]));
    const [given, change, size] = [supply.get(group), changeOf(whole), sumOf([whole.baseline, whole.value])];
    for (const one of members) {
      const { baseline, value } = modelled[one];
      const share = (t: number): number => (size[t] > 0 ? (baseline[t] + value[t]) / size[t] : 1 / members.length);
      investment[one] = { baseline, value: overYears((t) => value[t] + share(t) * (given[t] - change[t])) };
    }
  }
  const { baseline, value } = totalOf(Object.values(investment));
  const t = value.findIndex((billions) => billions < -ROUNDING);
  if (t < 0) return investment;
  throw new InputError(`in ${YEARS[t]} the baseline invests only $${baseline[t].toFixed(0)} billion. Cut less.`, {
    path: ["energy", "power_investment"],
    fromTop: true,
  });
}
