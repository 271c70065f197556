import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, solve } from "../../index.js";
import { openmam } from "../support/command.js";
import { folder, ROOT, read } from "../support/files.js";
import { DATA, withData } from "../support/needs.js";

const QUARTERS = { periods: ["2000Q1", "2000Q2", "2000Q3", "2000Q4", "2001Q1"], series: { x: [1, 2, 4, 8, 16] } };
const last = async (text, series = {}, options = {}) => {
  const data = { ...QUARTERS, series: { ...QUARTERS.series, ...series } };
  const { solution } = await solve({ text }, { data, from: "2001Q1", to: "2001Q1", ...options });
  return solution.series.y.at(-1);
};
const years = (count) => Array.from({ length: count }, (_, i) => 1901 + i);

describe("the notation", () => {
  it.each([
    ["y = 1 + 2*3 - 8/4/2", 6],
    ["y = 2*3^2 + 2^-1 + .5e1", 23.5],
    ["Y = X(-1) + x( -3 ) + x(0)", 26],
    ["y = Log(EXP(abs(-x)))", 16],
    ["y = D(x) + d(x, 2) + d(x,0,4)", 8 + 4 + 15],
    ["y = DLOG(x*x(-1))", 2 * Math.LN2],
    ["y = @MOVAV(x(-1), 2) + @movsum(x, 3)", 6 + 28],
    ["y = @PC(x) + @pch(x) + @PCY(x) + @pcha(x)", 100 + 1 + 1500 + 15],
    ['y = @MEAN((x), "2000q2 2000:3") + @mean(x) + @ELEM(x, "2000:4")', 3 + 6.2 + 8],
    ['y = @TREND + 10*@trend("2000Q4") + 100*@TREND(2000:3) + D(@trend)', 4 + 10 + 200 + 1],
    ["y = @RECODE(x >= 16 and x(-1) <> 4, 1, LOG(-1)) + @recode(x < 2 or x = 3, 5, 10) + (x > 1)", 12],
    ["y = @NAN(x(-9), 3) + @nan(x, 3)", 19],
    ["y = @SQRT(x) ' a comment, with = and (", 4],
    ["' above\n\ny = x _ ' goes on\r\n  + 1 _\n + 2", 19],
    ["@IDENTITY y = c + c(-1) + d(-1)\nc = x\nd = 2*x", 16 + 8 + 16],
  ])("%j", async (text, value) => expect(await last(text)).toBeCloseTo(value, 10));

  it.each([
    ["LOG(y/x) = 0", 16],
    ["DLOG(y) = DLOG(x)", 6],
    ["D(y, 2) = 1", 5],
    ["@PC(y) = 50", 4.5],
    ["@MOVAV(y, 2) = x", 29],
    ["1/(10 - y) = 2", 9.5],
    ["y^3 + y = 30 + x - 16", 3],
    ["@SQRT(y) = x", 256],
    ["LOG(y/(1 - y/100)) = LOG(25)", 20],
    // The errors were -2 and -5 in the last two quarters.
    ["y = x + [AR(1)=0.5, AR(2)=-0.25]", 16 - 2.5 + 0.5],
  ])("solves %j for its first variable", async (text, value) =>
    expect(await last(text, { y: [1, 1, 2, 3, null] })).toBeCloseTo(value, 8),
  );

  it("warns where programs read a power differently", async () => {
    const result = await solve({ text: "y = -x^2" }, { data: QUARTERS, from: "2000Q2", to: "2000Q2" });
    expect([result.solution.series.y[1], result.warnings]).toEqual([
      -4,
      [expect.stringMatching(/^model:1: .*brackets/)],
    ]);
  });

  it.each([
    ["y = x +", /model:1: the line ends where a number.* with _/],
    ["\n\ny = (x", /model:3: .*close the bracket/],
    ["y = x _\n + 2 3", /model:2: found "3"/],
    ["y = sin(x)", /SIN is not a function/],
    ["y = @foo(x)", /no function @FOO/],
    ["y = @MOVAV(x, 0)", /whole number from 1/],
    ["y = x\nLOG(y) = 2", /model:2: y already has an equation, at line 1/],
    ["y(-1) = x", /y only with a lag/],
    ["y = y(1)", /later value/],
    ["2 = x", /no variable to solve for/],
    ["y = 2*[AR(1)=0.5]", /add AR terms/],
    ["y = C(1)*x", /y.1 has no value/],
    ["z = 1\ny = xx", /model:2: .*xx in 2001Q1.*no such column/],
    ["y = x(-5)", /x in 1999Q4, which the data lack/],
    ["' nothing", /no equations/],
    [`y = ${"(".repeat(5000)}x`, /nested more than/],
    [`y = x${"+x".repeat(5000)}`, /Split it/],
  ])("refuses %#", async (text, message) => {
    await expect(last(text)).rejects.toSatisfy((error) => error instanceof InputError && message.test(error.message));
  });

  it("never runs text as code, and takes any name for a variable", async () => {
    for (const text of ["y = process.exit(1)", "y = x; globalThis.ran = 1", "y = `x`", 'y = constructor("ran = 1")()'])
      await expect(last(text)).rejects.toThrow(InputError);
    expect(await last("__proto__ = x\nconstructor = __proto__\nthis = 1\ny = constructor + this")).toBe(17);
  });

  it("gives any text a result or an error with its line", async () => {
    const words = `x y z 1 2.5 ( ) ( ) + - * / ^ = = , [ ] AR(1) LOG D @MOVAV @MEAN @TREND C(1) " ' _ \n @SAMPLE 2000Q1`;
    const text = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(text, (parts) =>
        last(`y = ${parts.join(" ")}`).then(Number.isFinite, (error) => /^model:\d+: /.test(error.message)),
      ),
      { seed: 4, numRuns: 2000 },
    );
  });
});

describe("the solver", () => {
  const KEYNES = { text: "saved = y - c\ny = c + g\nc = 10 + 0.5*y + 0.25*c(-1)\ng = 2*x" };
  const data = { periods: years(3), series: { x: [5, 5, 5], c: [40, 52, 57], y: [50, 62, 67] } };
  const range = { data, from: 1902, to: 1903 };
  const close = (values) => values.map((value) => expect.closeTo(value, 8));

  it.each(["auto", "newton", "gauss-seidel"])("orders the blocks, and solves them by %s", async (method) => {
    const { solution, blocks } = await solve(KEYNES, { ...range, method });
    expect(solution.series.y).toEqual(close([50, 60, 65]));
    expect(blocks.map(({ variables, simultaneous }) => [variables.toSorted().join(), simultaneous])).toEqual([
      ["g", false],
      ["c,y", true],
      ["saved", false],
    ]);
  });

  it("tracks the data exactly, as do the add factors that it exports", async () => {
    const { solution, addFactors } = await solve(KEYNES, { ...range, track: true });
    expect(solution.series).toMatchObject(data.series);
    expect(addFactors.series.c).toEqual([1, 0.5]);
    expect((await solve(KEYNES, { ...range, shock: addFactors })).solution.series.c).toEqual(close(data.series.c));
  });

  it("shocks an exogenous variable or an equation, and holds a variable", async () => {
    const y = async (series, more) =>
      (await solve(KEYNES, { ...range, track: true, shock: { periods: [1902], series }, ...more })).solution.series.y;
    expect(await y({ x: [1] })).toEqual(close([50, 66, 68]));
    expect(await y({ C: [1] })).toEqual(close([50, 64, 68]));
    expect(await y({ x: [1] }, { exogenous: ["C"] })).toEqual(close([50, 64, 67]));
    await expect(y({ z: [1] })).rejects.toThrow(/shock.*unknown variable "z"/);
  });

  it("goes on past the end of the data", async () => {
    const { solution } = await solve({ text: "c = 2*c(-1)" }, { data, from: 1904, to: 1905 });
    expect(solution.series.c).toEqual([40, 52, 57, 114, 228]);
  });

  it("solves by Newton's method what Gauss-Seidel cannot", async () => {
    const text = "y = 3*z - 4\nz = 2*y - x";
    expect(await last(text)).toBeCloseTo(10.4, 9);
    await expect(last(text, {}, { method: "gauss-seidel" })).rejects.toThrow(
      /in 2001Q1 .*(y, z|z, y) failed to converge/,
    );
  });

  it.each(["y = z + 1\nz = y", "y = z\nz = y", "y = z^2 + 1\nz = y"])(
    "names the period and variables of %j",
    async (text) => {
      for (const method of ["auto", "newton", "gauss-seidel"])
        await expect(last(text, {}, { method })).rejects.toThrow(
          /model:\d: in 2001Q1 .*(y, z|z, y) failed to converge/,
        );
    },
  );

  it("names an equation that gives no number", async () => {
    await expect(last("z = LOG(-x)\ny = z")).rejects.toThrow(/model:1: in 2001Q1 z is not a number/);
  });

  it("finds the known solution of any linear system, in any order", async () => {
    const row = fc.array(
      fc.integer({ min: -3, max: 3 }).map((n) => (Math.abs(n) > 1 ? n / 25 : 0)),
      {
        minLength: 8,
        maxLength: 8,
      },
    );
    const system = fc.array(row, { minLength: 8, maxLength: 8 });
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
    await fc.assert(
      fc.asyncProperty(system, order, fc.constantFrom("newton", "gauss-seidel"), async (weights, lines, method) => {
        const line = (i) =>
          `v${i} = ${1e6 * i} ${weights[i].map((w, j) => (w ? `+ ${w}*(v${j} - ${1e6 * j})` : "")).join("")}`;
        const { solution } = await solve({ text: lines.map(line).join("\n") }, { data, from: 1902, to: 1902, method });
        for (const i of lines) expect(solution.series[`v${i}`][1]).toBeCloseTo(1e6 * i, 3);
      }),
      { seed: 5, numRuns: 100 },
    );
  });
});

describe("the commands", () => {
  const FLAGS = ["--data", "d.csv", "--from", "1990Q2", "--to", "1990Q3", "--out", "o.csv"];
  const files = (more) =>
    folder({ "m.txt": "y = y(-1) + x", "d.csv": "Date,X,Y\n1990q2,2,\n1990q1,1,5\n1990q3,3,NA\n", ...more });

  it("write the solution in the form of the data", async () => {
    const dir = files();
    expect((await openmam(dir, "solve", "m.txt", ...FLAGS)).status).toBe(0);
    expect(read(dir, "o.csv")).toBe("Date,X,Y\n1990Q1,1,5\n1990Q2,2,7\n1990Q3,3,10\n");
  });

  it.each([
    [{ "m.txt": "\ny = x +* 1" }, 2, /m.txt:2: /],
    [{ "d.csv": "t,x\n1990Q1,1\n1990Q2,two" }, 2, /d.csv:3: x in 1990Q2 is "two"/],
    [{ "d.csv": "t,x,X\n1990Q1,1,1" }, 2, /two columns/],
    [{ "d.csv": "t,x\n1990Q1,1\n1991,1" }, 2, /d.csv:3: .*years or quarters/],
    [{ "m.txt": "y = y + x" }, 1, /1990Q2 .* y failed to converge/],
  ])("write nothing for %j", async (more, status, message) => {
    const dir = files(more);
    expect(await openmam(dir, "solve", "m.txt", ...FLAGS)).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(join(dir, "o.csv"))).toBe(false);
  });
});

withData("Klein's Model I", () => {
  it("gives the reference estimates and paths within 1e-6", async () => {
    const dir = folder({});
    const range = ["--data", join(DATA, "macro", "klein1.csv"), "--from", "1921", "--to", "1941"];
    const model = join(ROOT, "examples", "equations", "klein.txt");
    const { equations } = JSON.parse(
      (await openmam(dir, "estimate", model, ...range, "--json", "--out", "k.txt")).stdout,
    );
    const path = async (...flags) => {
      await openmam(dir, "solve", "k.txt", ...range, "--out", "o.csv", ...flags);
      const [names, ...rows] = read(dir, "o.csv")
        .split("\n")
        .map((line) => line.split(","));
      return (name, year) => Number(rows.find((row) => row[0] === year)[names.indexOf(name)]);
    };
    const of = (name) => equations.find(({ variable }) => variable === name);
    const STATISTICS = {
      r_squared: "rSquared",
      adj_r_squared: "adjustedRSquared",
      durbin_watson: "durbinWatson",
      ssr: "sumOfSquares",
      ser: "standardError",
    };
    const ours = {
      ols_coefficient: (name, item) => of(name).coefficients[item[1] - 1].value,
      ols_std_error: (name, item) => of(name).coefficients[item[1] - 1].standardError,
      ols_statistic: (name, item) => of(name).fit[STATISTICS[item]],
      dynamic_simulation: await path(),
      static_simulation: await path("--static", "--method", "gauss-seidel"),
    };
    const expected = read(DATA, "macro", "klein1_expected.csv")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    expect(expected.length).toBeGreaterThan(200);
    for (const [kind, name, item, value] of expected)
      expect(Math.abs(ours[kind](name, item) - value)).toBeLessThan(1e-6);
  });
});
