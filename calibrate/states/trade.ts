import { balance, kernelOf, sharesOf } from "../../numerics/gravity.js";
import type { Estimate } from "../../numerics/regression.js";
import { sumBy } from "../../numerics/sum.js";
import { type Cells, type Grid, gridOf } from "../../schemas/arrow/matrix.js";
import { ENERGY_SECTORS, isAmong, SECTORS } from "../../schemas/dimensions/sectors.js";
import { STATE_CODES, STATES } from "../../schemas/dimensions/states.js";
import { lookupOf } from "../../schemas/lookup.js";
import { baseAccounts } from "../../stages/states/baseline/accounts.js";
import { assumed, type Coefficient, estimated } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { STATES as GEOGRAPHY } from "../regional/states.js";

const BETWEEN = "regional/trade/cfs2017_interstate_by_sctg.csv";
const WITHIN = "regional/trade/cfs2012_state_by_sector_with_intrastate.csv";
const EARTH_KM = 6371;
const N = STATE_CODES.length;

/** Sectors, their commodities in the 2017 flows, and their group in the 2012 flows. Farms and mines borrow their buyers' group. */
const GOODS: readonly (readonly [sectors: string, commodities: string, group: number])[] = [
  ["food beverages_tobacco", "04 05 06 07 08 09", 1],
  ["crops other_agriculture", "01 02 03", 1],
  ["textiles apparel leather", "30", 2],
  ["wood paper printing", "26 27 28 29", 3],
  ["other_petroleum_coal", "19", 4],
  ["inorganic_chemicals organic_chemicals resins agricultural_chemicals", "20 22", 5],
  ["other_chemicals", "21 23", 5],
  ["plastics_rubber", "24", 6],
  ["glass cement other_nonmetallic_minerals", "31", 7],
  ["other_mining", "10 11 12 13 14", 7],
  ["iron_steel aluminum other_primary_metals fabricated_metals", "32 33", 8],
  ["machinery", "34", 9],
  ["electronics electrical_equipment", "35 38", 10],
  ["transportation_equipment", "36 37", 11],
  ["furniture miscellaneous_manufacturing", "39 40", 12],
];

/** No survey has trade in services. The rest are served where people live. */
const SERVICE_BIAS: Readonly<Record<string, number>> = {
  wholesale_trade: 8,
  transportation_warehousing: 10,
  broadcasting_telecom: 15,
  finance_real_estate: 30,
  other_services: 40,
};
const LOCAL_BIAS = 150;

/** Great-circle distances. */
export function distanceMatrix(data: DataFolder): Grid {
  const rows = data.records(GEOGRAPHY, "abbr", "pop_center_lat", "pop_center_lon");
  const places = STATE_CODES.map((code) => {
    const row = rows.find(({ abbr }) => abbr === code);
    return ["lat", "lon"].map(
      (axis) => (data.number(GEOGRAPHY, row?.[`pop_center_${axis}`], `the center of ${code}`) * Math.PI) / 180,
    );
  });
  const cells = places.flatMap(([lat, lon], k) => {
    const apart = places.map(
      ([otherLat, otherLon]) =>
        EARTH_KM *
        Math.acos(
          Math.min(
            1,
            Math.sin(lat) * Math.sin(otherLat) + Math.cos(lat) * Math.cos(otherLat) * Math.cos(lon - otherLon),
          ),
        ),
    );
    return apart.with(k, Math.min(...apart.toSpliced(k, 1)) / 2);
  });
  return gridOf(STATE_CODES, STATE_CODES, Float64Array.from(cells));
}

/** The flows that the gravity model gives for the same sales and purchases as `observed`. */
function fitted(observed: Float64Array, kernel: Float64Array): Float64Array {
  const [supply, demand] = [new Float64Array(N), new Float64Array(N)];
  for (const [cell, flow] of observed.entries()) {
    supply[cell % N] += flow;
    demand[Math.floor(cell / N)] += flow;
  }
  return sharesOf(kernel, balance(kernel, supply, demand)).map((share, cell) => share * demand[Math.floor(cell / N)]);
}

/** Where a rising function is zero. */
function root(miss: (x: number) => number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (high - low < 1e-4) return middle;
  return miss(middle) > 0 ? root(miss, low, middle) : root(miss, middle, high);
}

const DEMEANING_ROUNDS = 30;

/** The robust standard error of a Poisson fit's slope on `term`, once origins' and destinations' effects are taken out. */
function errorOf(observed: Float64Array, fit: Float64Array, term: (cell: number) => number): number {
  const x = fit.map((_, cell) => term(cell));
  for (let round = 0; round < 2 * DEMEANING_ROUNDS; round++) {
    const groupOf = (cell: number): number => (round % 2 ? cell % N : Math.floor(cell / N));
    const [sums, weights] = [new Float64Array(N), new Float64Array(N)];
    for (let cell = 0; cell < x.length; cell++) {
      sums[groupOf(cell)] += fit[cell] * x[cell];
      weights[groupOf(cell)] += fit[cell];
    }
    for (let cell = 0; cell < x.length; cell++) x[cell] -= sums[groupOf(cell)] / weights[groupOf(cell)] || 0;
  }
  const scatter = sumBy(x.keys(), (cell) => ((observed[cell] - fit[cell]) * x[cell]) ** 2);
  return Math.sqrt(scatter) / sumBy(x.keys(), (cell) => fit[cell] * x[cell] ** 2);
}

/** An estimate is a sector's own only if its sample holds no other sector. */
function ownOrBorrowed(name: string, isOwn: boolean, estimate: Estimate, unit: string, sample: string): Coefficient {
  if (isOwn) return estimated(name, estimate, unit, sample);
  const error = estimate.standardError.toPrecision(2);
  return assumed(
    name,
    estimate.value,
    unit,
    `Borrowed from a broader group's estimate, with an error of ${error}. ${sample}`,
  );
}

/** Poisson maximum likelihood with an effect for each origin and destination: the fit has the data's mean log distance, and its share kept at home. */
export function gravityCoefficients(data: DataFolder, { cells: distances }: Grid): Coefficient[] {
  const cellOf = (origin: string, destination: string): number =>
    STATE_CODES.indexOf(destination) * N + STATE_CODES.indexOf(origin);
  const haul = (flows: Float64Array): number => sumBy(flows.keys(), (cell) => flows[cell] * Math.log(distances[cell]));
  const kept = (flows: Float64Array): number => sumBy(STATE_CODES.keys(), (k) => flows[k * (N + 1)]);
  const [shipments, byGroup] = [
    data.records(BETWEEN, "origin", "destination", "sctg", "value_kusd"),
    data.records(WITHIN, "destination", "sector"),
  ];
  const goods = GOODS.flatMap(([sectors, commodities, group]) => {
    const [between, all, codes] = [new Float64Array(N * N), new Float64Array(N * N), commodities.split(" ")];
    for (const row of shipments)
      if (codes.includes(row.sctg))
        between[cellOf(row.origin, row.destination)] += data.number(BETWEEN, row.value_kusd, "a flow");
    for (const row of byGroup.filter(({ sector }) => Number(sector) === group))
      for (const origin of STATE_CODES) all[cellOf(origin, row.destination)] = Number(row[origin] ?? 0);
    const decay = root((power) => haul(between) - haul(fitted(between, kernelOf(distances, power, 0))), 0, 4);
    const bias = Math.exp(
      root((log) => kept(fitted(all, kernelOf(distances, decay, Math.exp(log)))) - kept(all), -3, 5),
    );
    const decayError = errorOf(between, fitted(between, kernelOf(distances, decay, 0)), (cell) =>
      Math.log(distances[cell]),
    );
    const biasError = errorOf(all, fitted(all, kernelOf(distances, decay, bias)), (cell) =>
      Number(cell % (N + 1) === 0),
    );
    const members = sectors.split(" ");
    const isAlone = members.length === 1;
    return members.flatMap((sector) => [
      ownOrBorrowed(
        `distance.${sector}`,
        isAlone,
        { value: decay, standardError: decayError },
        "elasticity",
        `Gravity model of the 2017 Commodity Flow Survey, commodities ${commodities}`,
      ),
      ownOrBorrowed(
        `home_bias.${sector}`,
        isAlone && GOODS.filter((other) => other[2] === group).length === 1 && sector !== "other_petroleum_coal",
        { value: bias, standardError: bias * biasError },
        "ratio",
        "Gravity model of the 2012 Commodity Flow Survey, which overstates flows within a state",
      ),
    ]);
  });
  const rest = SECTORS.filter((sector) => !goods.some(({ name }) => name === `distance.${sector}`));
  return [
    ...goods,
    ...rest.flatMap((sector) => [
      assumed(`distance.${sector}`, 1.2, "elasticity", "About as for goods"),
      assumed(
        `home_bias.${sector}`,
        SERVICE_BIAS[sector] ?? LOCAL_BIAS,
        "ratio",
        "No survey has trade in services. The more a service needs its buyer present, the higher",
      ),
    ]),
  ];
}

/** The part of each sector's output that is sold in the division that makes it, in the states' balanced trade. */
export function homeShares(
  flows: Cells,
  shares: Cells,
  distances: Grid,
  gravity: readonly Coefficient[],
): Coefficient[] {
  const c = lookupOf("coefficient", new Map(gravity.map(({ name, value }) => [name, value])));
  const [io, places] = [flows, shares].map(({ rows, columns }, m) =>
    gridOf(
      rows,
      columns,
      Float64Array.from(rows.flatMap((row) => columns.map((name) => [flows, shares][m].get(row, name)))),
    ),
  );
  const { states } = baseAccounts(io, places, distances, c);
  return SECTORS.map((sector) => {
    const [output, demand, origins] = ["output", "demand", "origin"].map((measure) =>
      Float64Array.from(states.get(`${measure}.${sector}`) ?? []),
    );
    const from = sharesOf(kernelOf(distances.cells, c.get("distance", sector), c.get("home_bias", sector)), origins);
    const within = sumBy(from.keys(), (cell) => {
      const [market, seller] = [Math.floor(cell / N), cell % N];
      return STATES[market].division === STATES[seller].division ? from[cell] * demand[market] : 0;
    });
    const [name, share] = [`home_share.${sector}`, within / sumBy(output, Number)];
    return isAmong(ENERGY_SECTORS, sector)
      ? assumed(name, 0, "share", "Its output follows energy quantities, wherever it is sold")
      : assumed(
          name,
          share,
          "share",
          "From the states' gravity model of trade, whose terms are estimated, borrowed or assumed",
        );
  });
}
