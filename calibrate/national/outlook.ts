import type { Aggregate } from "../../schemas/dimensions/demand.js";
import { BASE_YEAR, fadedYears } from "../../schemas/dimensions/years.js";
import type { Growth } from "../../schemas/files/pack.js";
import { type Annual, extend, logChange, product, ratio } from "../common/annual.js";
import type { Sourced } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { aeo, CBO_LAST_YEAR, cbo, cboLongTerm, fred } from "../data/series.js";

export interface NationalBaseline {
  readonly variables: Readonly<Record<string, Sourced>>;
  readonly growth: Growth;
  readonly potentialLaborForce: Sourced;
  readonly naturalRate: Sourced;
  /** Each spending aggregate at current prices, in billions. */
  readonly nominal: Readonly<Record<Aggregate, Annual>>;
}

const GDP = "Real Gross Domestic Product";
const POPULATION = "Population and Employment (millions): Population, with Armed Forces Overseas";
const AEO2026_FIRST_YEAR = 2025;

const FROM_CBO = "CBO, February 2026, to 2036";

/** CBO's outlook, extended by long-term growth rates. Low and high growth differ from it as EIA's cases do from theirs. */
export function nationalBaseline(data: DataFolder, growth: Growth): NationalBaseline {
  const caseRatio = (of: (growth: Growth) => Annual): Annual => {
    const relative = ratio(of(growth), of("reference"));
    return (year) => (year <= BASE_YEAR ? 1 : relative(year));
  };
  const aeo2026 = (series: string) => (of: Growth) => aeo(data, 2026, 20, series, of);
  const brent = (kind: string, of: Growth): Annual => aeo(data, 2025, 1, `Total Energy: ${kind} Prices: Brent`, of);
  const [output, people] = [caseRatio(aeo2026(GDP)), caseRatio(aeo2026(POPULATION))];
  const prices = caseRatio((of) => ratio(brent("Nominal", of), brent("Real", of)));

  const extended = (column: string, guide: Annual): Annual => extend(cbo(data, column), CBO_LAST_YEAR, guide);
  /** The same, where the guide grows at another pace than CBO's last year did: the difference fades. */
  const easedInto = (column: string, guide: Annual): Annual => {
    const faster = logChange(cbo(data, column))(CBO_LAST_YEAR) - logChange(guide)(CBO_LAST_YEAR + 1);
    return extended(column, (year) => guide(year) * Math.exp(faster * fadedYears(year - CBO_LAST_YEAR)));
  };
  const aeoGdp = aeo2026(GDP)("reference");
  const gdpInflation = cboLongTerm(data, "Growth of the GDP price index ");
  const pceInflation = cboLongTerm(data, "Growth of PCE price index");
  // A part's share of GDP eases out of CBO's last trend. The trends sum to zero, so the parts still add up.
  const partOf = (whole: string, column: string, guide: Annual): Annual => {
    const share = ratio(cbo(data, column), cbo(data, whole));
    const trend = share(CBO_LAST_YEAR) - share(CBO_LAST_YEAR - 1);
    const eased: Annual = (year) =>
      year <= CBO_LAST_YEAR ? share(year) : share(CBO_LAST_YEAR) + trend * fadedYears(year - CBO_LAST_YEAR);
    return product(extended(whole, guide), eased);
  };
  const nominal = (column: string): Annual =>
    product(partOf("gdp", column, product(aeoGdp, gdpInflation)), output, prices);
  const real = (column: string): Sourced => ({
    series: product(partOf("real_gdp", column, aeoGdp), output),
    source: `${FROM_CBO}; then the growth of GDP in AEO2026, with a fading trend in its share`,
  });
  const current = (column: string): Sourced => ({
    series: nominal(column),
    source: `${FROM_CBO}; then the growth of real GDP and its price, with a fading trend in its share`,
  });
  const longTerm = `${FROM_CBO}; then CBO's long-term outlook of June 2023`;
  const price = (column: string, guide: Annual): Sourced => ({
    series: product(extended(column, guide), prices),
    source: longTerm,
  });
  const laborForce = cboLongTerm(data, "Labor Force Growth");
  const workers = (column: string): Sourced => ({
    series: product(extended(column, laborForce), people),
    source: longTerm,
  });
  const level = (column: string): Annual => extended(column, () => 1);
  const interest = (column: string): Sourced => ({
    series: (year) => level(column)(year) + 100 * logChange(prices)(year),
    source: `${FROM_CBO}; then held. Assumed: the real rate is the same in every growth case`,
  });

  // AEO2026's own disposable income outgrows CBO's personal income, which would leave almost no taxes by 2050.
  const incomeGuide = ratio(
    partOf("gdp", "personal_income", product(aeoGdp, gdpInflation)),
    extended("pce_price_index", pceInflation),
  );
  const residents = data.wide("regional/bea/SAINC1_1929_2024.csv", "GeoFIPS", "LineCode")("00000", 2);
  const aeoPeople = aeo2026(POPULATION)("reference");
  // AEO2026 starts after the base year, so its first growth rate also bridges the year before.
  const peopleGuide: Annual = (year) =>
    year < AEO2026_FIRST_YEAR ? aeoPeople(year + 1) ** 2 / aeoPeople(year + 2) : aeoPeople(year);

  return {
    growth,
    potentialLaborForce: workers("potential_lf"),
    naturalRate: {
      series: easedInto("noncyclical_rate_of_unemployment", () => 1),
      source: `${FROM_CBO}; then its trend fades`,
    },
    variables: {
      real_gdp: real("real_gdp"),
      real_potential_gdp: real("real_potential_gdp"),
      real_gnp: real("real_gnp"),
      real_private_investment: real("real_gross_pri_dom_invest"),
      real_consumption: real("real_pce"),
      real_business_investment: real("real_nonres_fixed_invest"),
      real_residential_investment: real("real_res_fixed_invest"),
      real_inventory_change: real("real_change_pri_invest"),
      real_government: real("real_government_c_gi"),
      real_exports: real("real_exports"),
      real_imports: real("real_imports"),
      real_disposable_income: {
        series: product(extend(fred(data, "DPIC96"), AEO2026_FIRST_YEAR, incomeGuide), output),
        source:
          "BEA, through FRED-QD, to 2025; then the growth of real personal income. Assumed: taxes keep their share",
      },
      nominal_gdp: current("gdp"),
      nominal_consumption: current("pce"),
      nominal_investment: current("gross_pri_dom_invest"),
      labor_income: current("compensation"),
      corporate_profits: current("corp_profits_adj"),
      employment_cost_index: {
        series: product(
          easedInto("eci_wages_salaries", ratio(product(aeoGdp, gdpInflation), laborForce)),
          ratio(output, people),
          prices,
        ),
        source: `${FROM_CBO}; then it eases into the growth of nominal GDP a worker`,
      },
      personal_income: current("personal_income"),
      gdp_price_index: price("gdp_price_index", gdpInflation),
      pce_price_index: price("pce_price_index", pceInflation),
      core_pce_price_index: price("core_pce_price_index", pceInflation),
      cpi: price("cpiu", cboLongTerm(data, "Growth of the CPI-U")),
      unemployment_rate: {
        series: easedInto("unemployment_rate", () => 1),
        source: `${FROM_CBO}; then its trend fades`,
      },
      nonfarm_employment: workers("empl_payroll_nf"),
      labor_force: workers("labor_force"),
      population: {
        series: product(
          extend((year) => residents(year) / 1e6, BASE_YEAR, peopleGuide),
          people,
        ),
        source: "BEA table SAINC1; then growth in AEO2026",
      },
      federal_funds_rate: interest("fed_funds_rate"),
      treasury_3_month_rate: interest("treasury_bill_rate_3mo"),
      treasury_10_year_rate: interest("treasury_note_rate_10yr"),
    },
    nominal: {
      consumption: nominal("pce"),
      business_investment: nominal("nonres_fixed_invest"),
      residential_investment: nominal("res_fixed_invest"),
      inventory_change: nominal("change_pri_inv"),
      government: nominal("government_c_gi"),
      exports: nominal("exports"),
      imports: nominal("imports"),
    },
  };
}
