import { sumBy } from "../../numerics/sum.js";
import { DIVISIONS } from "../../schemas/dimensions/regions.js";
import { BASE_YEAR, yearsFrom } from "../../schemas/dimensions/years.js";
import { HOUSING_KINDS } from "../../schemas/tables/regional.js";
import { type Annual, add, product, ratio, remembered } from "../common/annual.js";
import { assumed, type Coefficient, published } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { type ByDivision, normalized, type Regional, type States } from "./states.js";

type Kind = (typeof HOUSING_KINDS)[number];

const COLUMNS: Readonly<Record<Kind, string>> = { single_family: "SF", multifamily: "MF", mobile: "MOBILE" };
const STOCK_YEAR = 2020;
const RECENT = yearsFrom(BASE_YEAR - 4, BASE_YEAR);

function survivalOf(data: DataFolder, kind: Kind): number {
  const file = "regional/housing/nems_housing_survival.csv";
  return data.number(file, data.records(file, COLUMNS[kind])[0][COLUMNS[kind]], kind);
}

/** History, and then half way each year to its mean of the last five. */
function held(series: Annual): Annual {
  const mean = sumBy(RECENT, series) / RECENT.length;
  return (year) => (year <= BASE_YEAR ? series(year) : mean + (series(BASE_YEAR) - mean) / 2 ** (year - BASE_YEAR));
}

/** Starts and stocks of three kinds. `allStarts` leaves out mobile homes. */
export function housingBaseline(states: States, allStarts: Annual): Record<string, Regional> {
  const { data } = states;
  const permits =
    (...columns: string[]): ByDivision =>
    (division) =>
      add(
        ...columns.map((column) =>
          data.long(
            "regional/housing/building_permits_1980_2024.csv",
            ["area"],
            column,
          )(`D${DIVISIONS.indexOf(division) + 1}`),
        ),
      );
  const measured: Record<Kind, ByDivision> = {
    single_family: permits("units_1"),
    multifamily: permits("units_2", "units_3to4", "units_5plus"),
    mobile: states.summed((fips) =>
      data.wide("regional/housing/manufactured_home_shipments_1994_2024.csv", "fips")(fips),
    ),
  };
  const inAll = (kind: Kind): Annual => add(...DIVISIONS.map(measured[kind]));

  const entries = HOUSING_KINDS.flatMap((kind): [string, Regional][] => {
    const whole = kind === "mobile" ? product(allStarts, () => 1e6) : add(inAll("single_family"), inAll("multifamily"));
    const nation = product(allStarts, held(ratio(inAll(kind), whole)));
    const past = normalized(measured[kind]);
    const share = normalized((division) => {
      const people = states.people(division);
      return product(held(past(division)), (year) => people(Math.max(year, BASE_YEAR)) / people(BASE_YEAR));
    });
    const starts: ByDivision = (division) => product(nation, share(division));
    const survival = survivalOf(data, kind);
    const homes: ByDivision = (division) => {
      const counted =
        data.long("regional/housing/nems_housing_stock_2020.csv", [], COLUMNS[kind], "division")()(
          DIVISIONS.indexOf(division) + 1,
        ) / 1e6;
      const built = starts(division);
      const stock: Annual = remembered((year) => {
        if (year === STOCK_YEAR) return counted;
        return year > STOCK_YEAR
          ? survival * stock(year - 1) + built(year)
          : (stock(year + 1) - built(year + 1)) / survival;
      });
      return stock;
    };
    const from =
      kind === "mobile"
        ? "Census Bureau shipments by state"
        : "Proxy: the nation's starts, divided as the Census Bureau's permits";
    return [
      [
        `${kind}_starts`,
        {
          nation,
          divisions: starts,
          source: `${from}; then the shares of ${RECENT[0]}-${BASE_YEAR}, moving with population`,
        },
      ],
      [
        `${kind}_homes`,
        {
          nation: add(...DIVISIONS.map(homes)),
          divisions: homes,
          source: "EIA's occupied homes in 2020, plus starts, less NEMS's removals",
        },
      ],
    ];
  });
  return Object.fromEntries(entries);
}

export function housingCoefficients(data: DataFolder): Coefficient[] {
  return [
    ...HOUSING_KINDS.map((kind) =>
      published(`survival.${kind}`, survivalOf(data, kind), "share a year", "NEMS residential inputs for AEO2025"),
    ),
    assumed("housing_speed", 0.2, "share a year", "Builders close half of a shortage in three years"),
  ];
}
