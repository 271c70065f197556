import { expect, it } from "vitest";
import { DataFolder } from "../../calibrate/data/folder.js";
import { marketCoefficients } from "../../calibrate/energy/coefficients.js";
import { OIL_YEARS, oilChecks, POWER_YEARS, passes, powerChecks } from "../../validate/energy-markets.js";
import { DATA, withData } from "../support/needs.js";

withData("energy markets against EIA's cases", () => {
  const data = new DataFolder(DATA);
  const missed = (checks, years) =>
    checks.flatMap((check) => years.flatMap((year) => (passes(check, year) ? [] : `${check.name} in ${year}`)));

  it("follows the oil price cases from Brent alone", async () => {
    expect(missed(await oilChecks(data), OIL_YEARS)).toEqual([]);
  }, 60_000);

  it("follows the high supply case from the price of gas alone", async () => {
    expect(missed(await powerChecks(data), POWER_YEARS)).toEqual([]);
  }, 60_000);

  it("leaves a case out of the fit", () => {
    const [all, blind] = [[], ["AEO2025 high_oil_price"]].map((leftOut) =>
      marketCoefficients(data, leftOut).find(({ name }) => name === "supply_elasticity.crude_oil"),
    );
    expect([all.source, blind.source]).toEqual([
      expect.stringMatching(/in 8 side cases/),
      expect.stringMatching(/in 7 side cases/),
    ]);
    expect(blind.value).not.toBe(all.value);
  }, 60_000);
});
