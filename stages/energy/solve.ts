import { changeOf, type Outcome, totalOf } from "../../schemas/arrow/outcome.js";
import { MARKETS, PETROLEUM_GROUPS, USE_GROUPS } from "../../schemas/dimensions/fuels.js";
import { type Path, scaled } from "../../schemas/dimensions/years.js";
import { someOf } from "../../schemas/words.js";
import { carbonAccounts, fromZero } from "./carbon.js";
import { withGivenInvestment } from "./given-investment.js";
import { PROJECTED } from "./ledger.js";
import { balanceGas } from "./lng.js";
import { clearMarkets } from "./markets.js";
import { powerInvestment } from "./plants.js";
import { averagePrices, refuseFreeEnergy } from "./prices.js";
import type { Setting } from "./setting.js";
import { solveWithoutMarkets } from "./without-markets.js";

/** What follows from the ledger's series, by variable. */
export interface Accounts {
  /** The variables of the table `energy` that a scenario cannot give. */
  readonly derived: Readonly<Record<string, Outcome>>;
  /** The tables `energy_resources` and `energy_investment`. Both are empty without markets. */
  readonly resources: Readonly<Record<string, Outcome>>;
  readonly investment: Readonly<Record<string, Outcome>>;
}

/** Fills in the ledger. */
export function solveEnergy(setting: Setting): Accounts {
  const { ledger, c, markets, supply } = setting;
  refuseFreeEnergy(setting);
  const resources = markets ? clearMarkets(setting) : undefined;
  if (!resources) solveWithoutMarkets(setting);
  refuseFreeEnergy(setting);
  averagePrices(ledger);
  const [refined, used] = [ledger.series("refined_products_production"), ledger.series("refined_products_use")];
  for (const t of PROJECTED) refined.set(t, Math.max(0, refined.baseline[t] + used.change(t)));
  warnOfLeviesOnWhatIsGiven(setting);

  const plants = withGivenInvestment(setting, powerInvestment(setting));
  const invested = totalOf(Object.values(plants));
  const derived = { natural_gas_imports: balanceGas(setting), power_investment: invested, ...carbonAccounts(setting) };
  if (!resources) return { derived, resources: {}, investment: {} };
  const structures = c.get("structures_share");
  return {
    derived,
    resources: changes({
      ...resources,
      power_structures: scaled(changeOf(invested), structures),
      power_equipment: scaled(changeOf(invested), 1 - structures),
      ...(supply.has("fuel_exports") && { fuel_exports: scaled(supply.get("fuel_exports"), 0.01) }),
    }),
    investment: changes(Object.fromEntries(Object.entries(plants).map(([name, one]) => [name, changeOf(one)]))),
  };
}

const changes = (paths: Readonly<Record<string, Path>>): Record<string, Outcome> =>
  Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, fromZero(path)]));

const MOST_NAMED = 4;

function warnOfLeviesOnWhatIsGiven({ ledger, levies, warn }: Setting): void {
  const paying = (pays: "fee" | "tax") =>
    MARKETS.filter((market) => {
      const levy = levies.on.get(market);
      return levy && (pays === "fee" ? [levy.fee] : [levy.perUnit, levy.adValorem]).some((path) => path.some(Boolean));
    });
  for (const [pays, name] of [
    ["fee", "the carbon fee"],
    ["tax", "the energy tax"],
  ] as const) {
    const direct = paying(pays);
    if (direct.length === 0) continue;
    const reachesPower = direct.some(({ sector }) => sector === "power");
    const reached = MARKETS.filter(
      (market) => direct.includes(market) || (reachesPower && market.fuel === "electricity"),
    );
    const stemsIn = (groups: typeof USE_GROUPS): string[] =>
      Object.keys(groups).filter((stem) => groups[stem].some((market) => reached.includes(market)));
    const moved = [
      ...reached.flatMap(({ price, use }) => [price, use]),
      ...stemsIn(USE_GROUPS).map((stem) => `${stem}_use`),
      ...stemsIn(PETROLEUM_GROUPS).flatMap((stem) => (stem === "refined_products" ? [] : `${stem}_price`)),
      ...(reachesPower ? ["electricity_price", "coal_generation", "natural_gas_generation"] : []),
    ];
    const given = moved.filter((series) => ledger.isGivenSomewhere(series));
    if (given.length > 0)
      warn(
        `${name} is collected, but does not move what is given: ${someOf(given, MOST_NAMED)}. Those must already include its effect.`,
      );
  }
}
