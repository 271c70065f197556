import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { quantile } from "../../numerics/distributions.js";
import { correlation, mean, standardDeviation } from "../../numerics/sensitivity.js";
import { designOf } from "../../sweep/designs.js";
import { measurerOf } from "../../sweep/measures.js";

const factorsOf = (given) => Object.entries(given).map(([path, distribution]) => ({ path, distribution }));
const pointsOf = (name, given, samples, seed = 1) => [...designOf(name, factorsOf(given), seed, samples).points()];
const UNIT = { uniform: [0, 1] };

function measured(name, given, samples, model, seed = 1) {
  const design = designOf(name, factorsOf(given), seed, samples);
  return measurerOf(design)(Float64Array.from([...design.points()], (point) => model(...point)));
}

describe("designs", () => {
  it("lay out a grid, and one factor at a time around the scenario", () => {
    const given = { a: { values: ["x", "y"] }, b: { uniform: [0, 10] } };
    expect(pointsOf("grid", given, 3)).toEqual([
      ["x", 0],
      ["x", 5],
      ["x", 10],
      ["y", 0],
      ["y", 5],
      ["y", 10],
    ]);
    expect(pointsOf("one-at-a-time", given).map((point) => point.join())).toEqual([",", "x,", "y,", ",0", ",10"]);
  });

  it("put one Latin hypercube point in each stratum of each factor", () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 60 }), fc.integer(), (samples, seed) => {
        const points = pointsOf("latin-hypercube", { a: UNIT, b: UNIT }, samples, seed);
        for (const j of [0, 1])
          expect(points.map((point) => Math.floor(point[j] * samples)).sort((a, b) => a - b)).toEqual([
            ...Array(samples).keys(),
          ]);
      }),
    );
  });

  it("keep the other factors' draws when one is added", () => {
    for (const name of ["monte-carlo", "latin-hypercube"]) {
      expect(pointsOf(name, { added: UNIT, a: UNIT, b: UNIT }, 20).map((point) => point.slice(1))).toEqual(
        pointsOf(name, { a: UNIT, b: UNIT }, 20),
      );
    }
    const grown = pointsOf("sobol", { a: UNIT, b: UNIT, added: UNIT }, 8).filter((_, i) => i % 5 < 4);
    expect(grown.map((point) => point.slice(0, 2))).toEqual(pointsOf("sobol", { a: UNIT, b: UNIT }, 8));
  });

  it.each(["monte-carlo", "sobol"])("%s keeps its first points as it grows, and changes with the seed", (name) => {
    const few = pointsOf(name, { a: UNIT, b: UNIT }, 10);
    expect(pointsOf(name, { a: UNIT, b: UNIT }, 25).slice(0, few.length)).toEqual(few);
    expect(pointsOf(name, { a: UNIT, b: UNIT }, 10, 2)).not.toEqual(few);
  });
});

it("gives each distribution its known quantiles and moments", () => {
  expect(quantile({ normal: [10, 2] }, 0.975)).toBeCloseTo(10 + 2 * 1.959964, 5);
  expect(quantile({ lognormal: [1, 0.5] }, 0.5)).toBeCloseTo(Math.E, 12);
  const draws = Float64Array.from(pointsOf("latin-hypercube", { a: { triangular: [1, 2, 6] } }, 4000).flat());
  expect(mean(draws)).toBeCloseTo(3, 2);
  expect(standardDeviation(draws) ** 2).toBeCloseTo((1 + 4 + 36 - 2 - 6 - 12) / 18, 2);
});

describe("Sobol indices of the Ishigami function", () => {
  const [a, b, { PI }] = [7, 0.1, Math];
  const ishigami = (x, y, z) => Math.sin(x) + a * Math.sin(y) ** 2 + b * z ** 4 * Math.sin(x);
  const [ofX, ofY, ofXZ] = [(1 + (b * PI ** 4) / 5) ** 2 / 2, a ** 2 / 8, (8 * b ** 2 * PI ** 8) / 225];
  const variance = ofX + ofY + ofXZ;
  const analytic = { first_order: [ofX, ofY, 0], total: [ofX + ofXZ, ofY, ofXZ] };
  const range = { uniform: [-PI, PI] };
  const each = (samples, seed, model = ishigami) =>
    measured("sobol", { x: range, y: range, z: range }, samples, model, seed).flatMap(({ figures }, j) =>
      Object.entries(analytic).map(([index, parts]) => ({
        truth: parts[j] / variance,
        value: figures[index],
        low: figures[`${index}_low`],
        high: figures[`${index}_high`],
      })),
    );

  it("match the analytic values, whatever the output's mean", () => {
    for (const model of [ishigami, (...point) => 1e6 + ishigami(...point)]) {
      for (const { truth, value } of each(4096, 1, model)) expect(Math.abs(value - truth)).toBeLessThan(0.02);
    }
  });

  it("have intervals that cover them 95% of the time or more, and narrow with more samples", () => {
    const all = Array.from({ length: 40 }, (_, seed) => each(256, seed)).flat();
    expect(
      all.filter(({ truth, low, high }) => low <= truth && truth <= high).length / all.length,
    ).toBeGreaterThanOrEqual(0.95);
    const width = (some) => mean(Float64Array.from(some, ({ low, high }) => high - low));
    expect(width(each(4096, 1)) / width(all)).toBeCloseTo(0.25, 1);
  });

  it("leave out a sample with a failed point", () => {
    let count = 0;
    for (const { truth, value } of each(4096, 1, (...point) => (++count % 101 === 0 ? Number.NaN : ishigami(...point))))
      expect(Math.abs(value - truth)).toBeLessThan(0.03);
  });
});

it("measures swings and correlations as worked by hand", () => {
  const [first, second] = measured("grid", { a: { values: [1, 3] }, b: { values: [10, 20] } }, 2, (x, y) => x * y);
  expect([first.figures, second.figures]).toEqual([
    { lowest: 15, highest: 45, swing: 30 },
    { lowest: 20, highest: 40, swing: 20 },
  ]);
  expect(correlation(Float64Array.of(1, 2, 3, 4), Float64Array.of(2, 3, 5, 6)).value).toBeCloseTo(
    7 / Math.sqrt(5 * 10),
    12,
  );
});
