import { changeOf, ratioOf } from "../../schemas/arrow/outcome.js";
import type { Variables } from "../../schemas/arrow/table.js";
import { dividedBy, overYears, type Path, scaled, times } from "../../schemas/dimensions/years.js";
import { nationalResult } from "../../schemas/tables/national.js";
import { nemsIndicators } from "../../schemas/tables/nems-indicators.js";
import { words } from "../layout/words.js";
import type { Ours, OurTable } from "./ours.js";
import {
  AT_ANCHOR,
  byDifference,
  byRatio,
  byShare,
  differenceIn,
  following,
  formula,
  ratioIn,
  type Source,
  ZERO,
} from "./source.js";
import { SPENDING_SOURCES } from "./spending.js";

const national = (variable: string): Source => ratioIn("national", variable);
const income = (variable: string): Source => ratioIn("incomes", variable);
const ratioOfFormula = (from: string, series: ReturnType<typeof formula>): Source =>
  byRatio(from, (ours) => ratioOf(series(ours)));
const differenceOfFormula = (from: string, series: ReturnType<typeof formula>): Source =>
  byDifference(from, (ours) => changeOf(series(ours)));

/** The variables that carry their name in NEMS's common block. */
function named(table: OurTable, variables: Variables): [string, Source][] {
  return Object.entries(variables).flatMap(([variable, { nems, differenceOnly }]): [string, Source][] =>
    nems?.startsWith("MC_") ? [[nems.slice(3), (differenceOnly ? differenceIn : ratioIn)(table, variable)]] : [],
  );
}

const inventories = formula((v) => v("real_inventory_change"));
const realStocks = byShare("real_inventory_change", "real_gdp", (ours) => changeOf(inventories(ours)));
const nominalStocks: Source = { ...realStocks, rule: "share of GDP" };

const productivity = byRatio("real_gdp / hours", (ours) =>
  dividedBy(national("real_gdp").path(ours), ratioOf(ours.get("hours", "total", "hours"))),
);
const wages = national("employment_cost_index");
const unitLaborCost = byRatio("employment_cost_index x hours / real_gdp", (ours) =>
  dividedBy(wages.path(ours), productivity.path(ours)),
);

const afterTax = byRatio("corporate_profits - corporate_taxes", (ours) => {
  const [profits, taxes] = [ours.get("national", "corporate_profits"), ours.get("incomes", "corporate_taxes")];
  return overYears((t) => (profits.value[t] - taxes.value[t]) / (profits.baseline[t] - taxes.baseline[t]));
});

/** Net exports are what is left of GDP after consumers, investment and government. */
const currentAccount = byShare("net exports + net_foreign_income", "nominal_gdp", (ours) => {
  const rest = changeOf(formula((v) => v("nominal_gdp") - v("nominal_consumption") - v("nominal_investment"))(ours));
  const [gdp, government] = [ours.get("national", "nominal_gdp").baseline, SPENDING_SOURCES.G.path(ours)];
  const purchases = times(gdp, scaled(ours.share("government"), 0.01));
  const fromAbroad = changeOf(ours.get("incomes", "net_foreign_income"));
  return overYears((t) => rest[t] - purchases[t] * (government[t] - 1) + fromAbroad[t]);
});

const OWN: Readonly<Record<string, Source>> = {
  IR: national("real_private_investment"),
  IIR: realStocks,
  II: nominalStocks,
  EEA: national("nonfarm_employment"),
  HUSPS: national("housing_starts"),
  YPCOMP: national("labor_income"),
  ZBECON: national("corporate_profits"),
  TXCORP: income("corporate_taxes"),
  ZADIV: income("dividends"),
  IPSB50001: national("industrial_production"),
  UTLB00004: differenceIn("national", "capacity_utilization"),
  JEXCHMTP: national("exchange_rate"),
  WPIIND_05: ratioIn("nems_indicators", "ppi_industrial_less_energy"),
  PGOAG: ratioIn("nems_indicators", "farm_prices"),
  GNP: ratioOfFormula(
    "real_gnp x gdp_price_index",
    formula((v) => v("real_gnp") * v("gdp_price_index")),
  ),
  SFDPRODR: ratioOfFormula(
    "real_gdp - real_inventory_change",
    formula((v) => v("real_gdp") - v("real_inventory_change")),
  ),
  YPD: ratioOfFormula(
    "personal_income - personal_taxes",
    formula((v) => v("personal_income") - v("personal_taxes")),
  ),
  SAVPRATE: differenceOfFormula(
    "nominal_consumption against disposable income",
    formula((v) => (-100 * v("nominal_consumption")) / (v("personal_income") - v("personal_taxes"))),
  ),
  GDPGAP: differenceOfFormula(
    "real_gdp against real_potential_gdp",
    formula((v) => (100 * v("real_gdp")) / v("real_potential_gdp")),
  ),
  NETSAVGFUNIFY: byShare("federal_deficit", "nominal_gdp", (ours) =>
    scaled(changeOf(ours.get("national", "federal_deficit")), -1),
  ),
};

const SHARE_OF_STOCKS: Source = { ...AT_ANCHOR, from: "a share of the change in nonfarm inventories" };

const FOLLOWERS: readonly (readonly [names: string, source: Source])[] = [
  ["IFRESR IFREER", national("real_residential_investment")],
  ["IINFR", realStocks],
  ["IINF", nominalStocks],
  ["IICMIU IIM IIRT IIW IICMIUR IIMR IIRTR IIWR", SHARE_OF_STOCKS],
  ["CPIXFAE CPICXFAE CPICF CPISVXE CKF CKFCORP", national("core_pce_price_index")],
  ["CPICE", byRatio("motor_fuel_price", (ours) => inMoney(ours, "motor_fuel_price"))],
  ["CPISVE", byRatio("electricity_price", (ours) => inMoney(ours, "electricity_price"))],
  ["WPISOP3000", national("cpi")],
  ["WPISOP3200", national("ppi_machinery")],
  ["JECIBP JECIWSSP JWSSNF", wages],
  ["JQPCMHNF", productivity],
  ["JULCNF", unitLaborCost],
  ["JEXCHMTPREAL JEXCHOITPREAL", national("exchange_rate")],
  ["NNP YN YPPROPADJF YPPROPADJNF YPRENTADJ INTNETBUS TRFBUS", national("nominal_gdp")],
  ["TXIM", byShare("gross_receipts", "nominal_gdp", differenceIn("revenue", "gross_receipts").path)],
  ["ZB", national("corporate_profits")],
  ["TXCORPGF TXCORPGSL", income("corporate_taxes")],
  ["ZA ZARE NETCFIVA", afterTax],
  ["ZAR", { ...afterTax, path: (ours) => dividedBy(afterTax.path(ours), national("gdp_price_index").path(ours)) }],
  ["BOPCRNTAC", currentAccount],
  ["XFY MFY", { ...AT_ANCHOR, from: "GNP less GDP" }],
];

function inMoney(ours: Ours, price: string): Path {
  return times(ours.energyPrice(price), national("core_pce_price_index").path(ours));
}

/** Later entries win. */
const SOURCES = new Map<string, Source>([
  ...Object.entries(SPENDING_SOURCES),
  ...named("national", nationalResult.variables),
  ...named("nems_indicators", nemsIndicators.variables),
  ...Object.entries(OWN),
  ...FOLLOWERS.flatMap(([names, source]) => words(names).map((name) => [name, following(source)] as const)),
  ...words("YPCOMPWSD EG91 EGSL").map((name) => [name, ZERO] as const),
]);

/** For a row of the nation as a whole, by its name in NEMS. */
export function nationalSource(name: string): Source {
  return SOURCES.get(name) ?? AT_ANCHOR;
}
