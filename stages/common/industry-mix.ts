import type { Cells } from "../../schemas/arrow/matrix.js";
import type { Outcome } from "../../schemas/arrow/outcome.js";
import { INDUSTRIES } from "../../schemas/dimensions/industries.js";
import { BASE, blankPath, type Path } from "../../schemas/dimensions/years.js";
import type { Lookup } from "../../schemas/lookup.js";

/**
 * How a sector fares in each place against the nation, if each of its industries fares as it does nationally (Model
 * Equations, 5-3). Undefined if the sector is not split, or `detail` lacks its industries.
 */
export function industryMix(
  sector: string,
  places: readonly string[],
  weights: Cells,
  detail: Lookup<Outcome>,
): Path[] | undefined {
  const names = INDUSTRIES.flatMap((one) => (one.sector === sector ? one.name : []));
  if (names.length < 2 || !names.every((name) => detail.has(name))) return undefined;
  const columns = names
    .map((name) => `mix.${name}`)
    .map((column) => (weights.columns.includes(column) ? column : undefined));
  if (!columns.some(Boolean)) return undefined;
  const outputs = names.map((name) => detail.get(name));
  const nation = ratioWith(
    outputs,
    names.map(() => 1),
  );
  return places.map((place) => {
    const own = ratioWith(
      outputs,
      columns.map((column) => (column ? weights.get(place, column) : 1)),
    );
    for (let t = BASE + 1; t < own.length; t++) own[t] = own[t] / nation[t] || 1;
    return own;
  });
}

function ratioWith(outputs: readonly Outcome[], quotients: readonly number[]): Path {
  const ratio = blankPath().fill(1);
  for (let t = BASE + 1; t < ratio.length; t++) {
    let before = 0;
    let after = 0;
    for (let d = 0; d < outputs.length; d++) {
      before += quotients[d] * outputs[d].baseline[t];
      after += quotients[d] * outputs[d].value[t];
    }
    ratio[t] = after / before;
  }
  return ratio;
}
