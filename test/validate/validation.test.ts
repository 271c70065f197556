import { join } from "node:path";
import { expect, it } from "vitest";
import { rankCorrelation } from "../../validate/eia-industries.js";
import { beside } from "../../validate/section.js";
import { openmam } from "../support/command.js";
import { contents, folder, ROOT, read } from "../support/files.js";
import { DATA, withData } from "../support/needs.js";

it("ranks, and marks a difference of more than half", () => {
  expect([rankCorrelation([1, 2, 3, 4], [10, 30, 20, 90]), beside(1.4, 1), beside(-0.4, -1)]).toEqual([
    0.8,
    "+1.40 / +1.00",
    "**−0.40 / −1.00**",
  ]);
});

withData("validation", () => {
  it("gives the page and the charts that the docs show", async () => {
    const out = folder();
    const { status, stdout } = await openmam(out, "validate", "--data", DATA, "--out", ".");
    expect([status, stdout.trim()]).toEqual([0, read(ROOT, "docs/validation.md").trim()]);
    expect(contents(join(out, "validation"))).toEqual(contents(join(ROOT, "docs/validation")));
  }, 300_000);
});
