import { join } from "node:path";
import { expect, it } from "vitest";
import { budgetText } from "../../cli/budget.js";
import { run } from "../../index.js";
import { households } from "../../report/households.js";
import { revenue } from "../../report/revenue.js";
import { yearsFrom } from "../../schemas/dimensions/years.js";
import { ROOT } from "../support/files.js";
import { finder, sum } from "../support/results.js";

const EXAMPLE = join(ROOT, "examples/carbon-fee.yaml");
const YEARS = [2027, 2035];

const tablesOf = async (set, tables = ["revenue"]) => (await run(EXAMPLE, { cache: false, set, tables })).tables;
const figuresIn = (text, label) =>
  text
    .match(new RegExp(`^  ${label}  +(.*)$`, "m"))[1]
    .split(/ +/)
    .map(Number);

it("gives the example's receipts by year and over ten, and who pays", async () => {
  const tables = await tablesOf({}, ["revenue", "households", "incidence"]);
  const [text, budget, costs] = [budgetText(tables, YEARS), finder(tables.revenue), finder(tables.households)];
  const net = (year) => budget("net_receipts", year).value;
  expect(figuresIn(text, "net receipts")).toEqual([...YEARS.map(net), sum(yearsFrom(2027, 2036), net)].map(Math.round));
  const highest = Math.round(costs("us", "highest", "total_cost", 2035).value);
  expect([figuresIn(text, "lowest fifth")[1] < 0, highest > 0]).toEqual([true, true]);
  expect(figuresIn(text, "highest fifth")[1]).toBe(highest);
  for (const shown of [text, revenue(tables, YEARS).text])
    expect(shown).toMatch(/2027-2036.*the federal deficit stays at its baseline|stays at its baseline.*2027-2036/s);
  const page = households(tables, 2035).text;
  for (const words of [
    "Total cost in 2035",
    "Capital income",
    "Foreign buyers",
    "Federal deficit",
    `+${highest.toLocaleString("en-US")}`,
  ])
    expect(page).toContain(words);
});

it("says how far a gross rebate moves the deficit", async () => {
  const tables = await tablesOf({ "policy.carbon_fee.neutral": false });
  const rise = Math.round(finder(tables.revenue)("ten_year_deficit_change", 2036).value);
  expect(budgetText(tables, YEARS)).toMatch(new RegExp(`deficit rises by \\$${rise} billion.*is a stimulus`));
});

it("says when the offset is not the fee's own", async () => {
  const tables = await tablesOf({ "policy.carbon_fee.neutral": false, "policy.payroll_tax_rate": -3 });
  expect(budgetText(tables, YEARS)).toContain("The offset counts all in the scenario that moves the budget.");
});

it("says nothing without receipts", async () => {
  const tables = await tablesOf({ "policy.carbon_fee.price": 0 });
  expect([budgetText(tables, YEARS), revenue(tables, YEARS)]).toEqual([undefined, undefined]);
});
