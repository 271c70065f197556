import { type Document, documentOf } from "../../io/read/document.js";
import { type LoadedScenario, scenarioOf } from "../../io/read/scenario.js";
import { tidyScenario } from "../../io/read/tidy.js";
import { InputError } from "../../schemas/errors.js";
import { isKeyed } from "../../schemas/files/settings.js";
import type { Switches } from "./drivers.js";

type Keyed = Readonly<Record<string, unknown>>;

const keysOf = (value: unknown): Keyed => (isKeyed(value) ? value : {});

/** The user's own scenario, which adds levers and plug-ins to what NEMS gives. */
export interface Levers {
  /** The keys of its `policy.carbon_fee`. Without a price, they say what becomes of NEMS's revenue. */
  readonly fee: Keyed;
  readonly hasMarkets: boolean;
  readonly hasProjects: boolean;
  /** The whole scenario, given what NEMS adds. The user's policy wins. */
  with(fromNems?: { readonly energy?: unknown; readonly policy?: Keyed }): LoadedScenario;
}

export function readLevers(file: string | undefined, { growth, firstYear }: Switches): Levers {
  const document = documentOf(file ?? {});
  const own = located(document, () => tidyScenario(document.value));
  const fee = keysOf(keysOf(keysOf(own).policy).carbon_fee);
  const load = (value: unknown): LoadedScenario => scenarioOf({ ...document, value });
  const { carbon_fee: _, ...otherPolicy } = keysOf(keysOf(own).policy);
  const lacksPrice = Object.keys(fee).length > 0 && fee.price === undefined;

  const { scenario } = load(
    lacksPrice ? { ...keysOf(own), policy: { ...otherPolicy, carbon_fee: { ...fee, price: 1 } } } : own,
  );
  const conflicts = {
    energy: Object.keys(keysOf(keysOf(own).energy)).length > 0 && "NEMS gives the energy series",
    cycle: scenario.cycle && "NEMS does the iterating",
    feedback: !scenario.feedback && "without feedback a step returns only the anchor",
    engine: scenario.engine !== "structural" && "NEMS's rows need the structural engine",
    growth: (keysOf(own).growth ?? growth) !== growth && `macmode in DRIVERS.PRG asks for the ${growth} case`,
  };
  for (const [key, reason] of Object.entries(conflicts))
    if (reason) throw document.locate(new InputError(`${reason}. Remove this key.`, { path: [key] }));

  return {
    fee,
    hasMarkets: keysOf(keysOf(scenario.parameters).energy).markets !== false,
    hasProjects: otherPolicy.projects !== undefined,
    with: ({ energy = {}, policy = {} } = {}) =>
      load({
        name: "NEMS",
        start: firstYear,
        ...keysOf(own),
        growth,
        energy,
        policy: { ...policy, ...(lacksPrice ? otherPolicy : keysOf(keysOf(own).policy)) },
      }),
  };
}

function located<T>(document: Document, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw document.locate(error);
  }
}
