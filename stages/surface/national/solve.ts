import type { Coefficients } from "../../../schemas/arrow/coefficients.js";
import { type Path, YEARS } from "../../../schemas/dimensions/years.js";
import type { Lookup } from "../../../schemas/lookup.js";
import { remembered } from "../../../schemas/remember.js";
import type { Setting } from "../../national/inputs.js";
import { surfaceDrivers } from "./drivers.js";
import { withRecycling } from "./recycling.js";
import { response, TERMS, termsOf } from "./response.js";
import { energyChanges, SURFACE_VARIABLES, scaleOf } from "./scales.js";

const POSITIONS = new Map(SURFACE_VARIABLES.map((name, i) => [name, i]));

// A sweep uses the same coefficients and baseline at every point.
const WEIGHTS = new WeakMap<Coefficients, Map<string, Float64Array[]>>();
const SCALES = new WeakMap<Lookup<Path>, Map<string, Path>>();

/** Each variable's change from the baseline. `model` is the structural model's baseline. */
export function surfaceChanges(
  setting: Setting,
  model: Lookup<Path>,
  c: Coefficients,
  warn: (message: string) => void,
): (name: string) => Path {
  let drivers: [string, Path][] = [];
  const given = energyChanges(setting);
  const changes = withRecycling(setting, (payments) => {
    drivers = Object.entries(surfaceDrivers(setting, model, c.get("research_phase.speed"), payments)).filter(
      ([, path]) => path.some(Boolean),
    );
    return responses(setting, drivers, c);
  });
  warnOutsideRange(drivers, c, warn);
  return (name) => given.get(name) ?? changes(name);
}

/** Each is worked out when it is asked for. */
function responses(
  setting: Setting,
  drivers: readonly (readonly [string, Path])[],
  c: Coefficients,
): (name: string) => Path {
  const names = drivers.map(([name]) => name);
  const weights = remembered(
    remembered(WEIGHTS, c, () => new Map()),
    names.join(),
    () => weightsOf(c, names),
  );
  const terms = termsOf(drivers.map(([, path]) => path));
  const scales = remembered(SCALES, setting.baseline, () => new Map());
  return (name) =>
    response(
      terms,
      weights[POSITIONS.get(name) as number],
      remembered(scales, name, () => scaleOf(setting, name)),
    );
}

/** For each variable, in the order of the drivers' terms. The pack leaves out those that are zero. */
function weightsOf(c: Coefficients, drivers: readonly string[]): Float64Array[] {
  const terms = drivers.flatMap((driver) => TERMS.map(({ name }) => [driver, name]));
  return SURFACE_VARIABLES.map((name) =>
    Float64Array.from(terms, (term) => (c.has(name, ...term) ? c.get(name, ...term) : 0)),
  );
}

function warnOutsideRange(
  drivers: readonly (readonly [string, Path])[],
  c: Coefficients,
  warn: (message: string) => void,
): void {
  for (const [driver, path] of drivers) {
    const [low, high] = [c.get("lowest", driver), c.get("highest", driver)];
    const t = path.findIndex((level) => !(level >= low && level <= high));
    if (t < 0) continue;
    warn(
      `in ${YEARS[t]} the driver ${driver} is ${path[t].toPrecision(3)}, outside the range that the surface was fitted on (${low.toPrecision(3)} to ${high.toPrecision(3)}). Use engine: structural.`,
    );
    return;
  }
}
