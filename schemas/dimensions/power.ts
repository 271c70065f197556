export const POWER_SOURCES = ["coal", "natural_gas", "nuclear", "renewable", "other"] as const;
export type PowerSource = (typeof POWER_SOURCES)[number];

/** What the power industry builds. `transmission` is all of the grid. */
export const POWER_TECHNOLOGIES = ["gas_plant", "nuclear", "wind", "solar", "battery", "transmission"] as const;
export type PowerTechnology = (typeof POWER_TECHNOLOGIES)[number];
