import { describe, expect, it } from "vitest";
import { DataFolder } from "../../calibrate/data/folder.js";
import { annualMean, nipa } from "../../calibrate/data/quarterly.js";
import { FIRST_YEAR, YEARS, yearsFrom } from "../../schemas/dimensions/years.js";
import { filesIn, ROOT, read } from "../support/files.js";
import { DATA, withData } from "../support/needs.js";

/** Every series of every baseline in the pack, by its file and labels. A label that repeats the row above is null. */
function baselineSeries() {
  const files = filesIn(`${ROOT}/packs/us`).filter((file) => file.endsWith("_baseline.json"));
  return new Map(
    files.flatMap((file) => {
      const { columns, rows } = JSON.parse(read(ROOT, "packs", "us", file));
      let last = [];
      return rows.map((row) => {
        last = row.map((cell, i) => cell ?? last[i]);
        const labels = last.filter((_, i) => !["unit", "source", "value"].includes(columns[i]));
        return [[file.replace("_baseline.json", "").replace(/\W/, " "), ...labels].join(" "), row.at(-1)];
      });
    }),
  );
}

const SERIES = baselineSeries();
const at = (name, year) => SERIES.get(`reference ${name}`)[year - FIRST_YEAR];

/** Percent a year. A series that is not always positive is measured against its largest size. */
function growthOf(path) {
  const size = Math.max(1e-6, ...path.map(Math.abs));
  const step = path.every((level) => level > 0)
    ? (t) => Math.log(path[t] / path[t - 1])
    : (t) => (path[t] - path[t - 1]) / size;
  return (year) => 100 * step(year - FIRST_YEAR);
}

/**
 * A step is where history ends: growth in 2025 lies 3 points outside all that the series shows from 2018 to 2030.
 * A bend is where CBO's outlook ends: growth changes in 2037 by half a point, and by twice what it does in any other year from 2030.
 */
function kinksIn(path) {
  const growth = growthOf(path);
  const around = yearsFrom(2018, 2030)
    .filter((year) => year !== 2025)
    .map(growth);
  const change = (year) => Math.abs(growth(year) - growth(year - 1));
  const usual = Math.max(
    ...yearsFrom(2030, 2050)
      .filter((year) => year !== 2037)
      .map(change),
  );
  return [
    ...(growth(2025) > Math.max(...around) + 3 || growth(2025) < Math.min(...around) - 3
      ? [`steps ${growth(2025).toFixed(1)}% in 2025`]
      : []),
    ...(change(2037) > Math.max(0.5, 2 * usual) ? [`bends ${change(2037).toFixed(1)} points in 2037`] : []),
  ];
}

describe("the baseline", () => {
  it("would show a step or a bend at a splice", () => {
    const steady = YEARS.map((year) => 1.02 ** (year - 2024));
    expect(kinksIn(steady)).toEqual([]);
    expect(kinksIn(steady.map((level, t) => (YEARS[t] > 2024 ? 1.04 * level : level)))).toEqual(["steps 5.9% in 2025"]);
    expect(kinksIn(steady.map((level, t) => level * 1.01 ** Math.max(0, YEARS[t] - 2036)))).toEqual([
      "bends 1.0 points in 2037",
    ]);
  });

  it("has no kink at a splice, in any series", () => {
    expect(SERIES.size).toBeGreaterThan(2000);
    expect([...SERIES].flatMap(([name, path]) => kinksIn(path).map((kink) => `${name} ${kink}`))).toEqual([]);
  });

  it("holds the dollar", () => {
    expect(at("national exchange_rate", 2050)).toBe(at("national exchange_rate", 2024));
  });

  it("moves state and local jobs with their spending", () => {
    const growth = (name) => at(name, 2036) / at(name, 2024);
    expect(growth("employment state_local_government jobs")).toBeGreaterThan(1);
    expect(growth("employment state_local_government jobs")).toBeCloseTo(
      growth("national real_state_local_consumption"),
      6,
    );
  });
});

withData("the baseline's equipment", () => {
  it.each([
    ["information_equipment", 31],
    ["industrial_equipment", 34],
    ["transport_equipment", 35],
    ["other_equipment", 36],
  ])("%s is within 2 percent of line %d of the accounts in 2023", (name, line) => {
    const chained = annualMean(nipa(new DataFolder(DATA), "2024-08/T10506", line))(2023) / 1000;
    expect(Math.abs(at(`national real_${name}`, 2023) / chained - 1)).toBeLessThan(0.02);
  });
});
