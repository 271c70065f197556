import { Labelled } from "../../../numerics/labelled.js";
import { sumBy } from "../../../numerics/sum.js";
import { ENERGY_SECTORS, isAmong, SECTORS, type Sector } from "../../../schemas/dimensions/sectors.js";
import { type Bridge, IMPORT_SUBSTITUTION } from "./bridge.js";
import { ENERGY_CODES, sectorOf, UNPRODUCED } from "./concordance.js";
import { requirements } from "./requirements.js";
import type { IoTables } from "./tables.js";

/** The base year's input-output relations, at current prices, as the surface engine's 45 sectors use them. */
export interface IoCore {
  /** Sector by buyer: US output per dollar of a demand category, of an energy sector's output, or of imports replaced. */
  readonly multipliers: Labelled;
  /** Imports other than fuel, direct and indirect, per dollar of each buyer. */
  readonly importContent: ReadonlyMap<string, number>;
  valueAddedShare(sector: Sector): number;
}

/**
 * Solved at 402 sectors, then summed. The energy industries' output is fixed by energy quantities, so demand for their
 * products is taken out of the inverse, and their own purchases enter as further buyers.
 */
export function ioCore(tables: IoTables, bridge: Bridge): IoCore {
  const energyCodes = Object.values(ENERGY_CODES);
  const withoutFuel = (matrix: Labelled): Labelled =>
    matrix.map((value, commodity) => (energyCodes.includes(commodity) ? 0 : value));
  const output = tables.make.rowSums();

  const domesticUse = withoutFuel(
    tables.use.map((value, commodity, industry) =>
      UNPRODUCED.includes(commodity) ? 0 : value - tables.imports.get(commodity, industry),
    ),
  );
  const { direct, industryByCommodity } = requirements(tables.make, domesticUse);
  const importedInputs = withoutFuel(tables.imports).perUnitOf(output);
  const buyers = [...bridge.domestic.columns, ...ENERGY_SECTORS];
  const purchases = (final: Labelled, inputs: Labelled): Labelled =>
    withoutFuel(
      Labelled.from(final.rows, buyers, (commodity, buyer) =>
        isAmong(ENERGY_SECTORS, buyer) ? inputs.get(commodity, ENERGY_CODES[buyer]) : final.get(commodity, buyer),
      ),
    );

  const byIndustry = industryByCommodity.times(purchases(bridge.domestic, direct));
  const [indirect, atOnce] = [
    importedInputs.times(byIndustry).columnSums(),
    purchases(bridge.imported, importedInputs).columnSums(),
  ];
  const importContent = new Map(buyers.map((buyer) => [buyer, (indirect.get(buyer) ?? 0) + (atOnce.get(buyer) ?? 0)]));
  // Output that replaces imports draws in imports of its own, so a net dollar takes more than a dollar of it.
  const grossUp = 1 / (1 - (importContent.get(IMPORT_SUBSTITUTION) ?? 0));
  importContent.delete(IMPORT_SUBSTITUTION);

  const membership = Labelled.from(SECTORS, byIndustry.rows, (sector, industry) =>
    sectorOf(industry) === sector ? 1 : 0,
  );
  const inputs = tables.use.columnSums();
  const total = (sector: Sector, of: ReadonlyMap<string, number>): number =>
    sumBy(of, ([industry, value]) => (sectorOf(industry) === sector ? value : 0));
  return {
    multipliers: membership
      .times(byIndustry)
      .map((value, _, buyer) => (buyer === IMPORT_SUBSTITUTION ? value * grossUp : value)),
    importContent,
    valueAddedShare: (sector) => 1 - total(sector, inputs) / total(sector, output),
  };
}
