/** The level payment a year that repays one dollar, with its return, over some years. */
export function recoveryFactor(rate: number, years: number): number {
  return rate === 0 ? 1 / years : rate / (1 - (1 + rate) ** -years);
}
