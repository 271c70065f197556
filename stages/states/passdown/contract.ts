import { industryDetail } from "../../../schemas/tables/industry.js";
import { regionalIndustryResult, regionalResult } from "../../../schemas/tables/regional.js";
import { MODEL_INPUTS } from "../contract.js";

/** The surface engine has no detail within sectors. */
export const SURFACE_INPUTS = { regional: regionalResult, bySector: regionalIndustryResult, ...MODEL_INPUTS };
export const INPUTS = { ...SURFACE_INPUTS, detail: industryDetail };
