import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { estimate, solve } from "../../index.js";
import { normalBelow, twoTailedT } from "../../numerics/probability.js";
import { ROOT, read } from "../support/files.js";
import { DATA, withData } from "../support/needs.js";
import { digitsOf, LINEAR, NONLINEAR, nistProblem } from "../support/nist.js";

const years = (count) => Array.from({ length: count }, (_, i) => 1901 + i);
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const fitted = async (text, series, from = 1901) => {
  const periods = years(series.y.length);
  return estimate({ text }, { data: { periods, series }, from, to: periods.at(-1) });
};
const valuesOf = ({ equations }) => equations[0].coefficients.map(({ value }) => value);
const SMALL = { x: [0, 1, 2, 3], z: [1, 0, 0, 2], y: [1, 3, 2, 6] };

describe("estimation", () => {
  it("matches a line worked by hand", async () => {
    const [{ coefficients, fit }] = (await fitted("y = C(1) + C(slope)*x", SMALL)).equations;
    expect(coefficients[1]).toEqual({
      name: "y.slope",
      value: expect.closeTo(1.4, 9),
      standardError: expect.closeTo(Math.sqrt(2.1 / 5), 9),
      // With two degrees of freedom it is 1 - t / √(2 + t²), which here is 1 - √R².
      pValue: expect.closeTo(1 - Math.sqrt(0.7), 9),
    });
    expect([fit.sumOfSquares, fit.rSquared]).toEqual([expect.closeTo(4.2, 9), expect.closeTo(0.7, 9)]);
  });

  it("meets a restriction as substitution would, and keeps to a sample", async () => {
    const [held] = (await fitted("y = C(1) + C(2)*x + C(3)*z\n@RESTRICT C(2) + C(3) = 1", SMALL)).equations;
    const [free] = (await fitted("y - z = C(1) + C(2)*(x - z)", SMALL)).equations;
    expect(held.coefficients[2].value).toBeCloseTo(1 - free.coefficients[1].value, 9);
    expect(held.coefficients[2].standardError).toBeCloseTo(free.coefficients[1].standardError, 9);
    expect(valuesOf(await fitted("y = C(1)\n@SAMPLE 1901 1901 1903 1904", SMALL))[0]).toBeCloseTo(3, 9);
  });

  it.each(["AR(1)", "[AR(1)]", "[AR(1)=C(3)]"])(
    "recovers an error written as %s, and writes a model that solves",
    async (term) => {
      const x = years(30).map((year) => Math.sin(year));
      const series = { x, y: x.map((value, t) => 2 - 3 * value + 5 * (-0.8) ** t) };
      const result = await fitted(`y = C(1) + C(2)*x + ${term}`, series, 1902);
      expect(valuesOf(result)).toEqual([2, -3, -0.8].map((value) => expect.closeTo(value, 7)));
      const { solution } = await solve(
        { text: result.model },
        { data: { periods: years(30), series }, from: 1902, to: 1930 },
      );
      expect(solution.series.y[29]).toBeCloseTo(series.y[29], 7);
    },
  );

  it.each([
    ["y = C(1)*x + C(2)*(2*x)", /collinear/],
    ["y = C(1) + C(2)*x(-1)", /x in 1900, which the data lack/],
    ["y = C(1) + C(2)*x + C(3)*z + C(4)*x*x", /4 observations cannot fix 4/],
    ["y = C(1) + C(2)*x\n@RESTRICT C(1)*C(2) = 1", /model:2: .*linear/],
    ["y = C(1) + C(2)*x\n@RESTRICT C(2) = 1\n@RESTRICT C(2) = 2", /model:3: .*contradicts/],
    ["y = C(1)\n@RESTRICT C(9) = 1", /no coefficient y.9/],
    ["y = C(1) + C(2)*(x > 9)", /say nothing of y.2/],
    ["y = C(1)*C(2)*x", /cannot tell y.1, y.2 apart/],
    ["y = C(1)*x\n@START C(2) = 1", /model:2: .*no coefficient y.2/],
    ["y = C(1)*x\n@START C(1) = x", /model:2: .*a starting value/],
    ["y = C(1) + C(2)*x + C(3)*x*x\n@INSTRUMENTS z", /model:2: 2 instruments.* cannot fix 3/],
    ["y = C(1) + C(2)*x\n@INSTRUMENTS z, 2*Z", /model:2: .*collinear: z, 2\*Z/],
    ["y = C(1) + C(2)*x\n@INSTRUMENTS z x x^2", /fit any 4 observations exactly/],
    ["y = C(1) + C(2)*x\n@INSTRUMENTS z(-1)", /model:2: .*z in 1900/],
    ["y = C(1) + C(2)*x\n@INSTRUMENTS C(1)*z", /no coefficient/],
    ["y = x", /nothing to estimate/],
  ])("refuses %j", (text, message) => expect(fitted(text, SMALL)).rejects.toThrow(message));
});

describe("nonlinear estimation", () => {
  const RISING = { x: [100, 200, 300, 400, 500], y: [22, 39, 53, 63, 71] };

  it.each([
    ["y = C(1)*EXP(C(2)*x)", (rate, x) => Math.exp(rate * x)],
    ["y = C(1)*(1 - EXP(-C(2)*x))", (rate, x) => 1 - Math.exp(-rate * x)],
  ])("fits %s from no start, as a fine grid does", async (text, shape) => {
    const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
    const grid = Array.from({ length: 5000 }, (_, i) => {
      const term = RISING.x.map((x) => shape((i + 1) * 1e-6, x));
      return { rate: (i + 1) * 1e-6, explained: dot(term, RISING.y) ** 2 / dot(term, term) };
    });
    const best = grid.reduce((a, b) => (b.explained > a.explained ? b : a));
    const result = await fitted(text, RISING);
    expect(Math.abs(valuesOf(result)[1] - best.rate)).toBeLessThan(1e-6);
    expect(result.equations[0].fit.sumOfSquares).toBeCloseTo(dot(RISING.y, RISING.y) - best.explained, 3);
  });

  it.each([
    ["@SIN(C(1)*x) + @COS(C(1)) + @ATAN(C(1)*x)", (c, x) => Math.sin(c * x) + Math.cos(c) + Math.atan(c * x)],
    ["x^C(1) + ABS(C(1) - 2)/LOG(C(1) + 2)", (c, x) => x ** c + Math.abs(c - 2) / Math.log(c + 2)],
    ["@CNORM(C(1)*x) + @RECODE(x > 1, C(1)^3, 0)", (c, x) => normalBelow(c * x) + (x > 1 ? c ** 3 : 0)],
    [
      "@MEAN(EXP(C(1)*z)) + @NAN(C(1)*x(-1), 0)",
      (c, x) => (2 + Math.exp(c) + Math.exp(2 * c)) / 4 + c * Math.max(0, x - 1),
    ],
  ])("has the slopes of %s", async (text, curve) => {
    const y = SMALL.x.map((x, t) => curve(0.7, x) + 0.01 * (-1) ** t);
    const [{ coefficients, fit }] = (await fitted(`y = ${text}\n@START C(1) 0.6`, { ...SMALL, y })).equations;
    const [{ value, standardError }] = coefficients;
    const slopes = SMALL.x.map((x) => (curve(value + 1e-6, x) - curve(value - 1e-6, x)) / 2e-6);
    expect(value).toBeCloseTo(0.7, 1);
    expect(standardError * Math.hypot(...slopes)).toBeCloseTo(fit.standardError, 8);
  });

  it("says so where there is no best fit, or more than one", async () => {
    // The fit improves for ever as C(1) falls.
    await expect(fitted("y = 100 + EXP(C(1))*x", RISING)).rejects.toThrow(/model:1: .*failed to converge.*@START/);
    const square = "y = C(1)^2*x";
    expect((await fitted(square, SMALL)).warnings).toEqual([expect.stringMatching(/not unique/)]);
    const chosen = await fitted(`${square}\n@START C(1) = -1`, SMALL);
    expect([valuesOf(chosen), chosen.warnings]).toEqual([close([-Math.sqrt(25 / 14)], 8), []]);
  });

  it("writes a model that solves, whatever lines stand under the equation", async () => {
    const { model } = await fitted(
      "y = C(1)^2*x + C(2)\n@START C(1) = 1, _\n C(2) = 0\n@INSTRUMENTS x\nw = 2*y",
      SMALL,
    );
    const { solution } = await solve(
      { text: model },
      { data: { periods: years(4), series: SMALL }, from: 1904, to: 1904 },
    );
    expect(solution.series.w[3]).toBeCloseTo(2 * (0.9 + 1.4 * 3), 8);
  });

  it("warns of a fit that is worse than the mean", async () => {
    expect((await fitted("y = C(1)/x", RISING)).warnings).toEqual([expect.stringMatching(/worse than by its mean/)]);
  });
});

describe("two-stage least squares", () => {
  it("gives the ratio of covariances for one instrument, and warns that it is weak", async () => {
    const result = await fitted("y = C(1) + C(2)*x\n@INSTRUMENTS z", SMALL);
    // About their means, Σzy = 4, Σzx = 1.5, Σzz = 2.75 and Σxx = 5.
    const explained = 1.5 ** 2 / 2.75;
    expect(valuesOf(result)).toEqual(close([-1, 4 / 1.5], 9));
    expect(result.equations[0].instruments.firstStageF).toBeCloseTo((2 * explained) / (5 - explained), 9);
    expect(result.warnings).toEqual([expect.stringMatching(/weak/)]);
  });

  it("gives the same for an equation that is nonlinear in its coefficients", async () => {
    const result = await fitted("y = C(2)*(x - C(1))\n@INSTRUMENTS z", SMALL);
    expect(valuesOf(result)).toEqual(close([4 / 1.5, 1.5 / 4], 8));
  });
});

describe("probabilities", () => {
  it("match closed forms and tables, far into the tails", () => {
    for (const t of [0, 0.3, 2, 1e4]) expect(twoTailedT(t, 1) / ((2 * Math.atan(1 / t)) / Math.PI)).toBeCloseTo(1, 12);
    expect([twoTailedT(2.228139, 10), twoTailedT(-1.97993, 120)]).toEqual(close([0.05, 0.05], 6));
    expect([0, 1, -1.959963984540054, 3].map(normalBelow)).toEqual(
      close([0.5, 0.841344746068543, 0.025, 0.99865010196837], 13),
    );
    expect(normalBelow(-10) / 7.61985302416053e-24).toBeCloseTo(1, 12);
    expect([Infinity, -Infinity].map(normalBelow)).toEqual([1, 0]);
  });
});

withData("Klein's Model I in two stages", () => {
  it("gives the published estimates", async () => {
    const instruments = "@INSTRUMENTS g, t, w2, time, p(-1), k(-1), y(-1) + t(-1) - w2(-1)";
    const text = read(ROOT, "examples", "equations", "klein.txt").replace(/^(?=i =|w1 =|y =)/gm, `${instruments}\n`);
    const { equations } = await estimate({ text }, { data: join(DATA, "macro", "klein1.csv"), from: 1921, to: 1941 });
    const [consumption, investment, wages] = equations.map(
      ({ coefficients }) =>
        (key) =>
          coefficients.map((one) => one[key]),
    );
    // SAS's PROC MODEL, whose standard errors there divide by 21 observations and not by 17 degrees of freedom.
    expect(consumption("value")).toEqual(close([16.55476, 0.017302, 0.216234, 0.810183], 5));
    expect(consumption("standardError").map((error) => error * Math.sqrt(17 / 21))).toEqual(
      close([1.3208, 0.118, 0.1073, 0.0402], 4),
    );
    expect(equations[0].fit).toMatchObject({
      sumOfSquares: expect.closeTo(21.9252, 4),
      rSquared: expect.closeTo(0.9767, 4),
    });
    // R's ivreg.
    expect(investment("value")).toEqual(close([20.2782089, 0.1502218, 0.6159436, -0.1577876], 7));
    expect(investment("standardError")).toEqual(close([8.3832489, 0.1925336, 0.1809258, 0.0401521], 7));
    expect(investment("pValue")).toEqual(close([0.0270705, 0.4459798, 0.0033755, 0.0010797], 7));
    // To the three places that textbooks print.
    expect(wages("value")).toEqual(close([1.5, 0.439, 0.147, 0.13], 3));
  });
});

withData("NIST's certified regressions", () => {
  const coefficientsOf = async (text, { options }) => (await estimate({ text }, options)).equations[0].coefficients;

  it.each(Object.keys(LINEAR))("%s has 6 digits, in its standard errors too", async (name) => {
    const problem = nistProblem(name);
    const coefficients = await coefficientsOf(problem.equation, problem);
    for (const key of ["value", "standardError"])
      expect(digitsOf(coefficients, problem.certified, key)).toBeGreaterThan(6);
  });

  it.each(NONLINEAR)("%s has 6 digits from both starts", { timeout: 60_000 }, async (name) => {
    const problem = nistProblem(name);
    for (const start of [0, 1]) {
      const text = problem.startingAt(problem.certified.map(({ starts }) => starts[start]));
      expect(digitsOf(await coefficientsOf(text, problem), problem.certified)).toBeGreaterThan(6);
    }
  });

  it.each(["BoxBOD", "Eckerle4", "MGH09", "MGH10", "Misra1a", "Rat43"])(
    "%s is right or refused from any start",
    { timeout: 60_000 },
    async (name) => {
      const problem = nistProblem(name);
      const powers = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 4, maxLength: 4 });
      for (const tenths of fc.sample(powers, { seed: 8, numRuns: 4 })) {
        const text = problem.startingAt(problem.certified.map(({ value }, j) => value * 10 ** (tenths[j] / 10)));
        await estimate({ text }, problem.options).then(
          ({ equations }) => expect(equations[0].fit.sumOfSquares / problem.sumOfSquares).toBeCloseTo(1, 8),
          (error) => expect(error.message).toMatch(/@START/),
        );
      }
    },
  );

  it("does not report the local minimum that a poor start leads to", { timeout: 60_000 }, async () => {
    const problem = nistProblem("Gauss2");
    const text = problem.startingAt([
      22.260692003445048, 0.0034004557116002463, 26.331085194098826, 30.271690100851636, 6.184468072984632,
      14.821845424008144, 215.03871224096585, 82.15997985473894,
    ]);
    await expect(estimate({ text }, problem.options)).rejects.toThrow(/depend on where the search starts|not unique/);
  });
});
