import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { estimate, InputError, solve } from "../../index.js";
import { folder } from "../support/files.js";

const periods = ["2009Q2", "2009Q3", "2009Q4", "2010Q1", "2010Q2"];
const x = [1, 2, 3, 4, 5];
const solved = (text, series = {}, options = {}) =>
  solve({ text }, { data: { periods, series: { x, ...series } }, from: "2009Q3", to: "2010Q2", ...options });
const y = async (...given) => (await solved(...given)).solution.series.y.slice(1);
const close = (values) => values.map((value) => expect.closeTo(value, 8));

describe("dates, dummies and comparisons", () => {
  it.each([
    ['y = @DURING("2009Q4 2010Q1")', [0, 1, 1, 0]],
    ['y = @during("2010")', [0, 0, 1, 1]],
    ['y = @DURING("@first 2009q3 2010:2 @last")', [1, 0, 0, 1]],
    ['y = D(@DURING("2009Q4"))', [0, 1, -1, 0]],
    ['y = @BEFORE("2009Q4") + 2*@AFTER("2010") + 4*@SEAS(2)', [1, 0, 2, 6]],
    ["y = @YEAR + @QUARTER/10", [2009.3, 2009.4, 2010.1, 2010.2]],
    ['y = @recode(@date  = @dateval("2009:04")  , 1  , 0)', [0, 1, 0, 0]],
    ['y = @DATE - @DATEVAL("2009-10-01")', [-92, 0, 92, 182]],
    ['y = (@DATE >= @DATEVAL("2010")) + (@DATE < @DATEVAL("7/2/2009")) + (@DATE = @DATEVAL("2010M4"))', [1, 0, 1, 2]],
    ['y = @DATEVAL("0001-01-03")', [2, 2, 2, 2]],
    ["y = @LOGIT(LOG(x))", [2 / 3, 3 / 4, 4 / 5, 5 / 6]],
    ["y = @CNORM(x - 3)", [0.158655254, 0.5, 0.841344746, 0.977249868]],
    ["y = x>2", [0, 1, 1, 1]],
    ["y = x > 2 and x + 1 <= 5", [0, 1, 1, 0]],
    ["y = @PMAX(x, 3) + 10*@PMIN(@LAG(2*x, 1), 5)", [23, 43, 54, 55]],
    ["y: x - y = 1\n@INNOV y 0.5", [1, 2, 3, 4]],
  ])("%j", async (text, values) => expect(await y(text)).toEqual(close(values)));

  it("reads years among years", async () => {
    const data = { periods: [2008, 2009, 2010], series: {} };
    const text = 'y = @YEAR + 10*@DURING("2009") + 100*(@DATE = @DATEVAL("2010:01"))';
    expect((await solve({ text }, { data, from: 2008, to: 2010 })).solution.series.y).toEqual([2008, 2019, 2110]);
  });

  it("warns of a second equals sign", async () => {
    const { solution, warnings } = await solved("y = x = 3");
    expect([solution.series.y.slice(1), warnings]).toEqual([[0, 1, 0, 0], [expect.stringMatching(/comparison/)]]);
  });

  it("passes over EViews's notes on an AR term", async () => {
    const text = 'y = x + [AR(1)=0.5,UNCOND,ESTSMPL="1990Q1 2008Q4"]';
    expect(await y(text, { y: [9, null, null, null, null] })).toEqual([6, 5, 5, 5.5]);
  });
});

describe("@ADD lines", () => {
  const series = { y: [8, 8, 8, 8, 8], y_a: [0, 1, null, 0, 0] };

  it("shift the left side, or the variable", async () => {
    expect(await y("@ADD y y_a\nDLOG(y) = 0", series)).toEqual(close(Array(4).fill(8 * Math.E)));
    expect(await y("DLOG(y) = LOG(2)\n@ADD(V) Y  Y_A", series)).toEqual(close([17, 34, 68, 136]));
    expect(await y("DLOG(y) = LOG(2)\n@ADD(V) y y_a", series, { track: true })).toEqual([8, 8, 8, 8]);
  });

  it("take a missing column as zero, say so, and let it be shocked", async () => {
    const shock = { periods: ["2009Q4"], series: { y_a: [10] } };
    const { solution, warnings } = await solved("y = x\n@ADD(I) y y_a", {}, { shock });
    expect([solution.series.y.slice(1), warnings]).toEqual([[2, 13, 4, 5], [expect.stringMatching(/no y_a/)]]);
  });
});

describe("coefficient vectors", () => {
  const text = "y = Beta(1) + beta(3)*x(-1) + c(2)*gamma(7)";

  it("take their values from a file or an object", async () => {
    const file = join(folder({ "b.csv": "name,value\nbeta,1,2,3\nC(2),10\ngamma(7),0.5,,\n" }), "b.csv");
    for (const coefficients of [file, { BETA: [1, 2, 3], "c(2)": 10, "gamma(7)": 0.5 }])
      expect(await y(text, {}, { coefficients })).toEqual([9, 12, 15, 18]);
  });

  it.each([
    ["beta,1,2\nc,1,1\ngamma(7),1", /model:1: .*beta\(3\) has no value/],
    ["c,1,1\nbeta,1,2,3", /model:1: gamma\(7\) reads as a lead.*--coefficients/],
    ["beta,1,two", /b.csv:1: cannot read "beta"/],
    ["beta,1,2\nbeta(2),3", /b.csv:2: beta\(2\) is given twice/],
  ])("refuse %j", (csv, message) =>
    expect(y(text, {}, { coefficients: join(folder({ "b.csv": csv }), "b.csv") })).rejects.toThrow(message),
  );

  it("are estimated, each in one equation", async () => {
    const data = { periods, series: { x, y: x.map((value) => 4 * value + 1), z: x } };
    const options = { data, from: "2009Q2", to: "2010Q2", coefficients: { b: [0, -1] } };
    const { equations } = await estimate({ text: "y = b(1) + b(2)^2*x" }, options);
    expect(equations[0].coefficients).toMatchObject([
      { name: "y.b(1)", value: expect.closeTo(1, 8) },
      { name: "y.b(2)", value: expect.closeTo(-2, 8) },
    ]);
    await expect(estimate({ text: "y = b(1)*x\nz = b(1)*y" }, options)).rejects.toThrow(/model:2: b\(1\) is in/);
  });
});

it("reports all of a text's faults at once, each on its line", async () => {
  const lines = [
    ["a = x +* 2", /found "\*"/],
    ["@SAMPLE 2009 2010"],
    ["b = x # 2 _", /"#" has no meaning/],
    ["  + 3"],
    ["e = e(+1)", /leads are not supported/],
    ["f = x + [AR(1)=0.2, MA(1)=0.5]", /MA terms are not supported/],
    ["g = x + MA(1)", /MA terms are not supported/],
    ["h = PDL(x, 4, 2)", /PDL terms are not supported/],
    ["i = @MOVAVG(x, 2)", /Did you mean @MOVAV\?/],
    ["j = C(1)*x", /j.1 has no value/],
    ["@RESTRICT C(2) = 1", /no coefficient j.2/],
    ["k(-1) = x", /only with a lag/],
    ['l = @DATEVAL("2009-02-30")', /a date such as/],
    [":eq_m", /link/],
    ["@ADD n n_a", /n has no equation/],
    ["@ADD a a_a"],
    ["y = x"],
  ];
  const error = await solved(lines.map(([line]) => line).join("\n")).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  const expected = lines.flatMap(([, form], i) => (form ? new RegExp(`^model:${i + 1}: .*${form.source}`) : []));
  expect(error.message.split("\n")).toEqual(expected.map((form) => expect.stringMatching(form)));
  await expect(solved("y = a + x\nz = b + y + e")).rejects.toThrow(/needs a .*Nor have they b, e\.$/);
});

describe("solving for a target", () => {
  const KEYNES = "y = cn + g\ncn = 10 + 0.5*y + 0.25*g(-1) - t\nsaved = y - cn - t";
  const series = { g: [20, 20, 20, 20, 20], t: [0, 0, 0, 0, 0], goal: [null, 80, 100, null, 90] };
  const steered = (options, more) => solved(KEYNES, { ...series, ...more }, { target: ["Y"], ...options });

  it.each(["auto", "gauss-seidel"])("finds the instrument's path by %s, where there is a target", async (method) => {
    const { solution } = await steered({ instrument: ["g"], trajectory: ["goal"], method });
    // y = 20 + 2g + g(-1)/2
    expect(solution.series.g).toEqual(close([20, 25, 33.75, 20, 30]));
    expect(solution.series.y.slice(1)).toEqual(close([80, 100, 76.875, 90]));
  });

  it("follows the target's own data, and reads lags from the data in a static solve", async () => {
    const { solution } = await steered({ instrument: ["g"], static: true }, { y: series.goal });
    expect(solution.series.g).toEqual(close([20, 25, 35, 20, 30]));
  });

  it("moves an add factor, which gives the same path as a shock", async () => {
    const { solution, addFactors } = await steered({ instrument: ["cn"], trajectory: ["goal"] });
    expect(addFactors.series.cn).toEqual(close([5, 15, 0, 10]));
    expect(Object.keys(solution.series).sort()).toEqual(["cn", "g", "goal", "saved", "t", "x", "y"]);
    expect(await y(KEYNES, series, { shock: addFactors })).toEqual(close([80, 100, 70, 90]));
  });

  it("meets two targets at once", async () => {
    const options = { target: ["y", "saved"], instrument: ["g", "t"], trajectory: ["goal", "x"], to: "2009Q3" };
    const { g, t } = (await solved(KEYNES.replace("- t", "- t/2"), series, options)).solution.series;
    // saved = g - t = 2, and y = 30 + 2g - t = 80.
    expect([g[1], t[1]]).toEqual(close([48, 46]));
    await expect(steered(options)).rejects.toThrow(/g, t cannot steer y, saved/);
  });

  it("steers a trillion by a rate, or by an amount that starts at zero", async () => {
    const data = { r: [0.05, 0.05, 0.05, 0.05, 0.05], more: [0, 0, 0, 0, 0], y: [null, 2e12, null, null, null] };
    const by = async (name) =>
      (await solved("y = 1e12*EXP(-10*r) + more", data, { target: ["y"], instrument: [name] })).solution.series[
        name
      ][1];
    expect(await by("r")).toBeCloseTo(-Math.LN2 / 10, 10);
    expect((await by("more")) / 1e12).toBeCloseTo(2 - Math.exp(-0.5), 9);
  });

  it.each([
    ["y = x(-1)", {}, /model:1: in 2009Q3 x cannot steer y/],
    ["y = 1\nz = x", {}, /x cannot steer y/],
    ["y = -(x^2)", {}, /in 2009Q3 no value of x .* brings y to 80/],
    ["y = x", { instrument: [] }, /--instrument: name one for each/],
    ["y = x", { instrument: ["xx"] }, /Did you mean "x"/],
    ["y = x", { target: ["x"] }, /--target: unknown solved variable/],
    ["y = x", { from: "2010Q1", to: "2010Q1" }, /no goal in the periods/],
  ])("refuses %j with %j", (text, options, message) =>
    expect(
      solved(text, series, { target: ["y"], instrument: ["x"], trajectory: ["goal"], ...options }),
    ).rejects.toThrow(message),
  );
});
