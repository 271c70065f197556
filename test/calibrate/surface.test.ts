import { Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { pruner } from "../../calibrate/surface/prune.js";

// Two terms over two observations: (1, 0) and (1, 1).
const prune = pruner(
  new Matrix([
    [1, 1],
    [1, 2],
  ]),
);

it("drops the cheapest term, and refits the other", () => {
  // The sum is (4, 3). The second term alone gives (3.5, 3.5), which is off by 0.5 in squares.
  expect(prune([1, 3], 0.49)).toEqual([1, 3]);
  expect(prune([1, 3], 0.51)).toEqual([0, expect.closeTo(3.5, 12)]);
  expect(prune([1, 3], 24.9)).toEqual([0, expect.closeTo(3.5, 12)]);
  expect(prune([1, 3], 25.1)).toEqual([0, 0]);
});
