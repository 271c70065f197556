import type { Table } from "apache-arrow";
import { conversionOf, type Dollars, isPercent } from "../io/read/energy/units.js";
import { tableFromSeries } from "../schemas/arrow/build.js";
import { pathsOf } from "../schemas/arrow/paths.js";
import { type TableOf, unitIn } from "../schemas/arrow/table.js";
import { MARKETS, toDollarsPerMMBtu } from "../schemas/dimensions/fuels.js";
import { BASE_YEAR, type Path, projected, scaled, times } from "../schemas/dimensions/years.js";
import { InputError } from "../schemas/errors.js";
import { changePath } from "../schemas/files/change.js";
import type { Policy } from "../schemas/files/policy.js";
import type { nationalBaseline } from "../schemas/tables/national.js";
import { energyTaxInput } from "../schemas/tables/policy.js";

const ALWAYS = projected(0, () => 1);

/** In the order of the markets, and without what is zero throughout, so that equal policies have equal keys. */
export function energyTaxTable(
  { carbon_fee: fee, energy_tax: taxes }: Policy,
  national: () => TableOf<typeof nationalBaseline>,
  start: number,
): Table {
  const dollars: Dollars = {
    dollarYear: BASE_YEAR,
    gdpPrice: () => pathsOf(national(), "value", "variable").get("gdp_price_index"),
    earlierPrice: () => undefined,
  };
  const series = MARKETS.flatMap(({ name: market, sector, price }) => {
    const tax = taxes?.add[price];
    return [
      ...(fee?.covers && !fee.covers.includes(sector) ? [{ variable: "fee_exempt", value: ALWAYS }] : []),
      ...(tax ? [taxOn(price, changePath(tax.amount, 0, start), tax.unit, dollars)] : []),
    ].map((one) => ({ ...one, market, unit: unitIn(energyTaxInput, one.variable) }));
  });
  return tableFromSeries(
    energyTaxInput,
    series.filter(({ value }) => value.some(Boolean)),
  );
}

function taxOn(series: string, amounts: Path, unit: string, dollars: Dollars): { variable: string; value: Path } {
  const placeOf = (key: string) => ({ path: ["policy", "energy_tax", "add", series, key], fromTop: true });
  if (!isPercent({ unit })) {
    const conversion = conversionOf({ series, unit, place: placeOf("unit") }, dollars);
    return { variable: "per_unit", value: scaled(times(amounts, conversion), toDollarsPerMMBtu(series)) };
  }
  if (amounts.some((percent) => percent <= -100))
    throw new InputError(
      "this subsidy leaves a price that is zero or negative. Give more than -100.",
      placeOf("amount"),
    );
  return { variable: "ad_valorem", value: scaled(amounts, 0.01) };
}
