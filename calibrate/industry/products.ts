import { shrunk } from "../../numerics/pooling.js";
import { sumBy } from "../../numerics/sum.js";
import { PRODUCTS, type Product } from "../../schemas/dimensions/products.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { type Annual, lagged, logChange, ratio, SAMPLE, slopes } from "../common/annual.js";
import { assumed, bounded, type Coefficient, computed } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { consumptionBridge } from "./purchases.js";

// Internet access is first counted in 1987.
const YEARS_FITTED = { first: 1990, last: SAMPLE.last };
const TREND_FROM = 2004;
/** Net flows, which can be negative and have no price index. */
const NET = ["purchases_abroad", "net_foreign_travel"];

const TERMS = [
  ["habit", [0, 0.9]],
  ["spending", [0, 4]],
  ["price", [-3, 0]],
] as const;

/** Δlog quantity on its own lag, Δlog of all real spending and Δlog of its relative price (BLS 1982, ch. 4; App. C). */
export function productCoefficients(data: DataFolder): Coefficient[] {
  const [quantity, price] = ["T20403", "T20404"].map((table) => data.wide(`macro/nipa/2021-08/${table}-A.csv`, "line"));
  const measured = PRODUCTS.filter(({ name }) => !NET.includes(name));
  const fits = measured.map(({ line }) => {
    const bought = logChange(quantity(line));
    return slopes(
      bought,
      [lagged(bought), logChange(quantity(1)), logChange(ratio(price(line), price(1)))],
      YEARS_FITTED,
    );
  });
  const sample = `NIPA Tables 2.4.3 and 2.4.4, growth in ${YEARS_FITTED.first}-${YEARS_FITTED.last}, shrunk toward the mean of all products`;
  const equations = TERMS.flatMap(([term, bounds], k) => [
    ...shrunk(fits.map((fit) => fit[k])).map((estimate, i) =>
      bounded(`product_${term}.${measured[i].name}`, estimate, bounds, "elasticity", sample),
    ),
    ...NET.map((name) =>
      assumed(
        `product_${term}.${name}`,
        Number(term === "spending"),
        "elasticity",
        "A net flow: it moves with all spending",
      ),
    ),
  ]);

  const cells = consumptionBridge(data, "summary").filter(({ year }) => year === BASE_YEAR);
  const spent = (isCounted: (cell: (typeof cells)[number]) => boolean): number =>
    sumBy(cells.filter(isCounted), (cell) => cell.purchasers_value);
  const growth = (series: Annual): number =>
    Math.log(series(SAMPLE.last) / series(TREND_FROM)) / (SAMPLE.last - TREND_FROM);
  const trendOf = ({ name, line }: Product): number => growth(quantity(NET.includes(name) ? 1 : line));
  return [
    ...PRODUCTS.flatMap((one) => [
      computed(
        `product_share.${one.name}`,
        spent(({ product }) => product === one.name) / spent(({ category }) => category === one.category),
        "share of its category",
        `BEA's consumption bridge, ${BASE_YEAR}`,
      ),
      computed(
        `product_trend.${one.name}`,
        trendOf(one),
        "growth a year",
        `NIPA Table 2.4.3, ${TREND_FROM}-${SAMPLE.last}`,
      ),
    ]),
    ...equations,
  ];
}
