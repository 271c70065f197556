import { expect, it } from "vitest";
import { jackknife, leastSquares } from "../../numerics/nonlinear.js";
import { rootFinder } from "../../numerics/roots.js";

it("finds one root after another, ends on each, and says when there is none", () => {
  const solve = rootFinder(2);
  let last = [];
  for (const target of [2, 3, 20]) {
    const found = solve(([x, y]) => {
      last = [x, y];
      return [Math.exp(x) - target, y - x / 2];
    });
    expect([found, ...last]).toEqual([
      true,
      expect.closeTo(Math.log(target), 9),
      expect.closeTo(Math.log(target) / 2, 9),
    ]);
  }
  expect(rootFinder(1)(([x]) => [Math.exp(x) + 1])).toBe(false);
});

it("recovers the parameters of a curve", () => {
  const times = [1, 2, 3, 5, 8];
  const curve = ([level, speed], t) => level * (1 - (1 - speed) ** t);
  const fitted = leastSquares((guess) => times.map((t) => curve([3, 0.4], t) - curve(guess, t)), [1, 0.1]);
  expect(fitted).toEqual([expect.closeTo(3, 6), expect.closeTo(0.4, 6)]);
});

it("gives a mean its textbook standard error", () => {
  const [mean] = jackknife([1, 2, 6], (kept) => [kept.reduce((a, b) => a + b) / kept.length]);
  expect(mean).toEqual({ value: 3, standardError: expect.closeTo(Math.sqrt(7 / 3), 12) });
});
