import type { Table } from "apache-arrow";
import { tableFromSeries } from "../schemas/arrow/build.js";
import { unitIn } from "../schemas/arrow/table.js";
import { LEVIES, neutralLever, REVENUE_USES, shareLever } from "../schemas/dimensions/revenue.js";
import { overYears, YEARS } from "../schemas/dimensions/years.js";
import { type Change, changePath } from "../schemas/files/change.js";
import { type Policy, quartersOf } from "../schemas/files/policy.js";
import { isKeyed } from "../schemas/files/settings.js";
import { addFactors, balanceInput, carbonFee, policyInput, QUARTERS } from "../schemas/tables/policy.js";
import { stateInput, WHOLE_STATE } from "../schemas/tables/states.js";

export function carbonFeeTable({ carbon_fee: fee }: Policy, start: number): Table {
  const unit = unitIn(carbonFee, "carbon_price");
  return tableFromSeries(carbonFee, [
    { variable: "carbon_price", unit, value: changePath(fee?.price ?? 0, fee?.growth, start) },
  ]);
}

const BY_YEAR = [
  "government_purchases",
  "personal_tax",
  "vehicle_cost",
  "corporate_tax_rate",
  "payroll_tax_rate",
  "investment_credit",
  "social_security_cola",
  "federal_pay_raise",
  "productivity",
] as const;

/** A lever that is zero throughout is left out, so that it reaches no key. */
export function policyTable(policy: Policy, start: number): Table {
  const levers = BY_YEAR.map((name) => ({ variable: name, value: changePath(policy[name] ?? 0, 0, start) }));
  // These hold in every year, since a fee by year may begin before the start.
  const uses = LEVIES.flatMap((levy) => [
    ...REVENUE_USES.map((use) => ({
      variable: shareLever(levy, use),
      value: changePath(policy[levy]?.recycle[use] ?? 0),
    })),
    { variable: neutralLever(levy), value: changePath(policy[levy]?.neutral ? 1 : 0) },
  ]);
  return tableFromSeries(
    policyInput,
    [...levers, ...uses]
      .filter(({ value }) => value.some(Boolean))
      .map((series) => ({ ...series, unit: unitIn(policyInput, series.variable) })),
  );
}

/** Amounts whose periods overlap add up. */
export function addFactorTable({ add_factors: given = {} }: Policy): Table {
  const series = Object.keys(given)
    .sort()
    .flatMap((variable) => {
      const spans = Object.entries(given[variable]).map(([key, amount]) => ({ span: quartersOf(key) ?? [], amount }));
      const amountIn = (period: number): number =>
        spans.reduce(
          (sum, { span: [first = 0, last = 0], amount }) => sum + (period >= first && period <= last ? amount : 0),
          0,
        );
      return QUARTERS.map((quarter, q) => ({ variable, quarter, value: overYears((t) => amountIn(4 * YEARS[t] + q)) }));
    });
  return tableFromSeries(addFactors, series);
}

export function balanceTable({ balance }: Policy, start: number): Table {
  if (!balance) return tableFromSeries(balanceInput, []);
  const { lever, gap = 0, unemployment, from = start, to } = balance;
  const level = unemployment ?? gap;
  return tableFromSeries(balanceInput, [
    {
      lever,
      target: unemployment === undefined ? "gap" : "unemployment",
      basis: level === "baseline" ? level : "level",
      active: overYears((t) => Number(YEARS[t] >= from && YEARS[t] <= to)),
      value: overYears(() => (level === "baseline" ? 0 : level)),
    },
  ]);
}

/** In one order, and without levers that are zero throughout, so that equal policies have equal keys. */
export function stateTable({ states = {} }: Policy, start: number): Table {
  const series = Object.entries(states).flatMap(([region, levers]) =>
    Object.entries(levers).flatMap(([lever, given = {}]) => {
      const isByTarget = isKeyed(given) && Object.keys(given).every((key) => !/^\d/.test(key));
      const targets = (isByTarget ? given : { [WHOLE_STATE]: given }) as Readonly<Record<string, Change>>;
      return Object.entries(targets).map(([target, change]) => ({
        region,
        lever,
        target,
        value: changePath(change, 0, start),
      }));
    }),
  );
  const nameOf = ({ region, lever, target }: (typeof series)[number]): string => `${region} ${lever} ${target}`;
  return tableFromSeries(
    stateInput,
    series.filter(({ value }) => value.some(Boolean)).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1)),
  );
}
