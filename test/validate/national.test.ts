import { expect, it } from "vitest";
import { DataFolder } from "../../calibrate/data/folder.js";
import { list } from "../../index.js";
import { localProjection } from "../../validate/local-projection.js";
import { agrees, oilResponses } from "../../validate/oil-shocks.js";
import { DATA, withData } from "../support/needs.js";

it("projects a known response", () => {
  // A seeded generator (Park and Miller).
  let seed = 7;
  const noise = () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647 - 0.5;
  };
  const [shock, other] = [0, 0].map(() => Array.from({ length: 8000 }, noise));
  // It halves each quarter, so its mean is 15/32 in the first year and 15/512 in the second.
  const outcome = [];
  for (const one of shock) outcome.push((outcome.at(-1) ?? 0) / 2 + one);
  for (const [year, expected] of [
    [1, 15 / 32],
    [2, 15 / 512],
  ]) {
    const { value, standardError } = localProjection({ outcome, shock, controls: [other], sample: [5, 7999], year });
    expect(standardError).toSatisfy((error) => error > 0.005 && error < 0.025);
    expect(Math.abs(value - expected)).toBeLessThan(3 * standardError);
  }
});

it("has two-stage estimates where output, unemployment or oil is on the right", async () => {
  const all = await list("coefficients");
  const names = `real_consumption.unemployment real_consumption.energy foreign_output.oil unemployment_rate.gap
    federal_funds_rate.gap corporate_baa_rate.gap transfers.unemployment labor_force.slack light_vehicle_sales.unemployment`;
  for (const name of names.split(/\s+/))
    expect(all.find((one) => one.stage === "national" && one.name === name).source, name).toMatch(/^Two-stage/);
});

withData("oil supply shocks", () => {
  it("move GDP, consumption and unemployment within two standard errors of history", async () => {
    const real = (await oilResponses(new DataFolder(DATA))).filter(({ name }) => !name.includes("CPI"));
    expect(real).toHaveLength(6);
    expect(real.filter(({ ours, history }) => !ours.every((value, i) => agrees(value, history[i])))).toEqual([]);
  }, 60_000);
});
