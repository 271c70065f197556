// Heat contents in million Btu, from EIA's State Energy Data System and Short-Term Energy Outlook for 2022.

export const MMBTU_PER_BARREL = {
  crude_oil: 5.684,
  gasoline: 5.049,
  distillate: 5.77,
  jet_fuel: 5.67,
  residual_fuel: 6.287,
  propane: 3.841,
} as const;
/** Natural gas, a thousand cubic feet. */
export const MMBTU_PER_MCF = 1.036;
export const MMBTU_PER_KWH = 0.003412;
export const MMBTU_PER_GJ = 0.947817;
export const GALLONS_PER_BARREL = 42;
export const QUADS_PER_BCF_A_DAY = (365 * MMBTU_PER_MCF) / 1000;
