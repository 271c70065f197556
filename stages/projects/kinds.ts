import type { Given } from "./given.js";

/** What a kind is. Its figures are in the pack. */
export interface Kind {
  /** The industry that runs it, or a sector of several. */
  readonly runBy: string;
  /** The series of `energy_additions` that its energy adds to. */
  readonly adds?: string;
  /** `saves` takes the energy off that series. The others say where it buys energy. */
  readonly energy?: "saves" | "buys_power" | "burns_gas" | "ships_gas";
  /** The series of `energy_additions` that holds its cost, where it stands in for plant that makes no energy. */
  readonly replaces?: string;
}

export const POWER = "electric_power";

export const KINDS: Readonly<Record<Given["kind"], Kind>> = {
  wind: { runBy: POWER, adds: "renewable_generation" },
  solar: { runBy: POWER, adds: "renewable_generation" },
  battery: { runBy: POWER, replaces: "battery_capital" },
  gas_plant: { runBy: POWER, adds: "natural_gas_generation", energy: "burns_gas" },
  nuclear: { runBy: POWER, adds: "nuclear_generation" },
  transmission: { runBy: POWER, replaces: "transmission_capital" },
  // A proxy: the tables have no industry of terminals.
  lng_terminal: { runBy: "pipelines", adds: "lng_exports", energy: "ships_gas" },
  data_center: { runBy: "data_services", adds: "commercial_electricity_use", energy: "buys_power" },
  factory: { runBy: "manufacturing", adds: "industrial_electricity_use", energy: "buys_power" },
  efficiency: { runBy: "other_real_estate", adds: "commercial_electricity_use", energy: "saves" },
  other: { runBy: "other_services" },
};
