import { recoveryFactor } from "../../numerics/annuity.js";
import type { PlantKind } from "../../schemas/dimensions/assets.js";
import { QUADS_PER_BCF_A_DAY } from "../../schemas/dimensions/heat.js";
import { BASE_YEAR } from "../../schemas/dimensions/years.js";
import { assumed, type Coefficient, computed, published } from "../common/entries.js";
import type { DataFolder } from "../data/folder.js";
import { cbo } from "../data/series.js";

/** The first year for which the source prices reactors. */
const YEAR = 2030;
const ATB = `NREL's Annual Technology Baseline 2024, moderate, ${YEAR}`;
const ATB_DOLLARS = 2022;
const PLANTS = {
  wind: "Land-Based Wind - Class 8 - Technology 2",
  solar: "Utility PV - Class 5",
  battery: "Utility-Scale Battery Storage - 4Hr",
  gas_plant: "NG 2-on-1 Combined Cycle (H-Frame)",
  nuclear: "Nuclear - Large",
} as const;
type Plant = keyof typeof PLANTS;

const FIGURES = "power/published_figures.csv";
const EPOCH = "Epoch AI (2026), a stylized AI data center of 1 GW, as its authors price it";
const HOURS = 8760;
const [GAS_CAPACITY_FACTOR, PLANT_LIFE] = [55, 30];
const DOLLARS = `${BASE_YEAR} $`;

const UNITS = {
  cost: `${DOLLARS}/kW`,
  years_to_build: "years",
  life: "years",
  capacity_factor: "percent",
  operating_cost: `${DOLLARS}/kW a year`,
  staff: "jobs/MW",
  exported: "percent of sales",
  price: `${DOLLARS}/MWh`,
};
const LNG_UNITS = {
  ...UNITS,
  cost: `million ${DOLLARS} for a Bcf/d`,
  operating_cost: `million ${DOLLARS} a year for a Bcf/d`,
  staff: "jobs for a Bcf/d",
  price: `${DOLLARS}/MMBtu`,
};
type Figure = keyof typeof UNITS;
type Assumptions = Partial<Record<Figure, readonly [value: number, reason: string]>>;

const USUAL_LIFE = [PLANT_LIFE, "Plants and terminals last about 30 years, as in the power block"] as const;

/** `other` is a project that gives only its shares. */
const ASSUMED: Readonly<Record<PlantKind | "other", Assumptions>> = {
  wind: {
    years_to_build: [2, "Roads and foundations take a season, and the turbines another"],
    life: USUAL_LIFE,
    staff: [0.06, "A farm of 200 MW keeps about a dozen technicians"],
  },
  solar: {
    years_to_build: [1, "A solar farm goes up in about a year"],
    life: USUAL_LIFE,
    staff: [0.03, "A farm of 100 MW keeps about three"],
  },
  battery: {
    years_to_build: [1, "Containers arrive ready to connect"],
    life: [15, "Cells wear out in about 15 years"],
    staff: [0.02, "Most sites are run from afar"],
  },
  gas_plant: {
    years_to_build: [3, "A combined cycle takes about three years"],
    life: USUAL_LIFE,
    capacity_factor: [GAS_CAPACITY_FACTOR, "As in the power block"],
    staff: [0.035, "A plant of 1,000 MW keeps about 35"],
  },
  nuclear: {
    years_to_build: [7, "Between the plans for recent reactors and what they took"],
    life: [60, "A license of 40 years, renewed once"],
    staff: [0.5, "A reactor of 1,100 MW keeps 500 to 600"],
  },
  transmission: {
    cost: [1000, "A line of some 500 miles that carries 3,000 MW costs about $3 billion"],
    years_to_build: [3, "Once it has its permits"],
    life: [50, "Lines outlast plants"],
    operating_cost: [15, "Upkeep is about 1.5% of the cost a year"],
    staff: [0.01, "A long line keeps a few crews"],
  },
  lng_terminal: {
    years_to_build: [4, "Gulf Coast terminals have taken three to five years"],
    life: USUAL_LIFE,
    capacity_factor: [100, "US terminals run near their nameplate capacity"],
    operating_cost: [190, "About 2.5% of the cost a year, without the gas"],
    staff: [200, "A terminal of 2 Bcf/d keeps about 400"],
  },
  data_center: {
    years_to_build: [2, "The building takes a year or more, and is then filled"],
    capacity_factor: [80, `About what the energy bill implies in ${EPOCH}`],
    staff: [0.4, "A large site of 250 MW keeps about 100"],
    exported: [100, "Its services are taken to displace no other US seller"],
  },
  factory: {
    cost: [33_000, "Plant worth $1 billion draws about 30 MW, near the average of manufacturing"],
    years_to_build: [3, "A large plant takes about three years"],
    life: [25, "Between the lives of machinery and of buildings"],
    capacity_factor: [65, "Between two shifts and three"],
    operating_cost: [20_000, "Inputs and pay come to about 60 cents a year for each dollar of plant"],
    staff: [33, "A job for each million dollars of plant"],
    exported: [50, "Half is taken to be won from foreign sellers, and half from other US plants"],
  },
  efficiency: {
    cost: [6000, "About 70 cents for a kWh a year, or 8 cents a kWh over its life, with what owners add"],
    years_to_build: [1, "Work on a building takes months"],
    life: [12, "Lighting, controls and cooling last 10 to 15 years"],
    capacity_factor: [100, "Its capacity is the average load that it saves"],
    operating_cost: [0, "It needs no more upkeep than what it replaces"],
    staff: [0, "It needs no more upkeep than what it replaces"],
  },
  other: {
    years_to_build: [1, "Nothing is known of it"],
    life: [25, "Between the lives of machinery and of buildings"],
    exported: [0, "Nothing is known of its buyers"],
  },
};

/** The table `projects_coefficients`. `energy` are the energy stage's, which a project's LNG and gas must agree with. */
export function projectCoefficients(data: DataFolder, energy: readonly Coefficient[]): Coefficient[] {
  const ofEnergy = (name: string): Coefficient => energy.find((one) => one.name === name) as Coefficient;
  const [terminal, charge] = [ofEnergy("lng.capital_cost"), ofEnergy("lng.charge")];
  return [
    ...Object.entries(ASSUMED).flatMap(([kind, figures]) =>
      Object.entries(figures).map(([figure, [value, reason]]) =>
        assumed(`${figure}.${kind}`, value, (kind === "lng_terminal" ? LNG_UNITS : UNITS)[figure as Figure], reason),
      ),
    ),
    ...powerPlants(data),
    ...dataCenter(data),
    {
      ...terminal,
      name: "cost.lng_terminal",
      value: 1000 * QUADS_PER_BCF_A_DAY * terminal.value,
      unit: LNG_UNITS.cost,
    },
    { ...charge, name: "price.lng_terminal" },
    assumed("spent_pay", 0.75, "share of pay", "Taxes and saving take about a quarter of added pay and benefits"),
  ].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function powerPlants(data: DataFolder): Coefficient[] {
  const prices = cbo(data, "gdp_price_index");
  const atb = (plant: Plant, parameter: string): number =>
    data.long("power/nrel_atb_2024_moderate.csv", ["technology", "parameter"], "value")(PLANTS[plant], parameter)(YEAR);
  const dollars = (plant: Plant, parameter: string): number =>
    (atb(plant, parameter) * prices(BASE_YEAR)) / prices(ATB_DOLLARS);
  const rate = atb("gas_plant", "WACC real");
  const runs = (plant: Plant): number =>
    plant === "gas_plant" ? GAS_CAPACITY_FACTOR : plant === "battery" ? 0 : 100 * atb(plant, "capacity factor");
  const made = (plant: Plant): number => (HOURS * runs(plant)) / 100 / 1000;
  // Interest during the works buys nothing, so it is left out.
  const cost = (plant: Plant): number =>
    dollars(plant, "overnight capital cost") + dollars(plant, "grid connection cost");
  const uranium = atb("nuclear", "heat rate") * dollars("nuclear", "fuel cost");
  const upkeep = (plant: Plant): number =>
    dollars(plant, "fixed O&M") + made(plant) * (dollars(plant, "variable O&M") + (plant === "nuclear" ? uranium : 0));
  const breakEven = (plant: Plant): number =>
    (cost(plant) * recoveryFactor(rate, PLANT_LIFE) + upkeep(plant)) / made(plant);
  const atCost = "Its own cost a MWh, without fuel: the baseline builds such plants until they just pay";
  return [
    ...(Object.keys(PLANTS) as Plant[]).flatMap((plant) => [
      computed(`cost.${plant}`, cost(plant), UNITS.cost, `${ATB}: overnight cost and the grid connection`),
      computed(`operating_cost.${plant}`, upkeep(plant), UNITS.operating_cost, `${ATB}: fixed and variable`),
    ]),
    ...(["wind", "solar", "nuclear"] as const).map((plant) =>
      published(`capacity_factor.${plant}`, runs(plant), UNITS.capacity_factor, ATB),
    ),
    ...(["wind", "solar", "gas_plant"] as const).map((plant) =>
      assumed(`price.${plant}`, breakEven(plant), UNITS.price, atCost),
    ),
    assumed(
      "price.nuclear",
      breakEven("gas_plant"),
      UNITS.price,
      "A new gas plant's cost a MWh, to which its fuel is added",
    ),
    published("heat_rate", atb("gas_plant", "heat rate"), "MMBtu/MWh", `${ATB}: a combined cycle`),
    published(
      "return",
      rate,
      "share a year",
      `${ATB}: a gas plant's real cost of capital, used for every kind (proxy)`,
    ),
  ];
}

function dataCenter(data: DataFolder): Coefficient[] {
  const rows = data.records(FIGURES, "topic", "scenario", "figure").filter(({ topic }) => topic === "data centres");
  const figure = (what: string): number => {
    const row = rows.find(({ scenario }) => scenario.includes(`: ${what}`));
    // The row of lives gives the servers' and then the facility's.
    return data.number(FIGURES, row?.figure.split("; ").at(-1), `a data center's ${what}`);
  };
  return [
    published("cost.data_center", 1000 * figure("up-front capital"), UNITS.cost, `${EPOCH}, with its servers`),
    computed(
      "operating_cost.data_center",
      1000 * (figure("operating cost") - figure("energy")),
      UNITS.operating_cost,
      `${EPOCH}, less its energy`,
    ),
    published("life.data_center", figure("life of IT equipment"), UNITS.life, `${EPOCH}: the facility's`),
  ];
}
