import * as z from "zod";
import { defineStage } from "../../../pipeline/stage.js";
import { tableFromSeries } from "../../../schemas/arrow/build.js";
import { coefficientsOf, coefficientTable } from "../../../schemas/arrow/coefficients.js";
import { tableFromMatrix } from "../../../schemas/arrow/encode.js";
import { matrixOf } from "../../../schemas/arrow/matrix.js";
import { pathsOf } from "../../../schemas/arrow/paths.js";
import { BUSINESS_MARKETS } from "../../../schemas/dimensions/fuels.js";
import { INDUSTRIES } from "../../../schemas/dimensions/industries.js";
import { demandBaseline } from "../../../schemas/tables/demand.js";
import {
  industryBaseline,
  industryEnergy,
  industryFlows,
  inputOutputBaseline,
  inputOutputContent,
} from "../../../schemas/tables/industry.js";
import { trendedModel } from "../input-output.js";
import { baselineDemand } from "./demand.js";

const MARKETS = BUSINESS_MARKETS.map(({ name }) => name);

export default defineStage({
  name: "input_output",
  description: "Solves the input-output model on the baseline, before any scenario",
  inputs: {
    spending: demandBaseline,
    sectors: industryBaseline,
    flows: industryFlows,
    buyers: industryEnergy,
    trends: coefficientTable("industry"),
  },
  outputs: { baseline: inputOutputBaseline, content: inputOutputContent },
  parameters: z.strictObject({}),
  run(inputs) {
    const [flows, buyers] = [matrixOf(inputs.flows), matrixOf(inputs.buyers)];
    const model = trendedModel(flows, coefficientsOf(inputs.trends, {}));
    const spending = pathsOf(inputs.spending, "value", "variable", "category");
    const { output, exports } = baselineDemand(
      model,
      (category) => spending.get("real", category),
      pathsOf(inputs.sectors, "value", "sector").get,
    );
    const content = model.embodied(
      INDUSTRIES.map(({ name }) =>
        [flows.get("imports", name), ...MARKETS.map((market) => buyers.get(name, market))].map(
          (own) => own / model.total(name),
        ),
      ),
    );
    return {
      baseline: tableFromSeries(
        inputOutputBaseline,
        INDUSTRIES.map(({ name }, i) => ({ industry: name, output: output[i], exports: exports[i] })),
      ),
      content: tableFromMatrix(
        inputOutputContent,
        INDUSTRIES.map(({ name }, i) => [name, content[i]]),
        ["imports", ...MARKETS],
      ),
    };
  },
});
