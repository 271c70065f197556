interface Bounds {
  readonly low: number;
  readonly high: number;
  readonly reason: string;
}

const ANY = Number.POSITIVE_INFINITY;

/** The first rule that matches a coefficient's name bounds its estimate. */
const RULES: readonly (readonly [name: RegExp, low: number, high: number, reason: string])[] = [
  [/^real_consumption\.correction/, 0.06, 1, "Spending must meet its budget, and close half a gap in three years"],
  [/^real_general_investment\.correction/, 0.04, 1, "Investment must close half a gap in about three years"],
  [
    /^housing_starts\.real_rate/,
    -0.1,
    0,
    "A point is about a tenth of the cost of owning a home, and demand is no more than unit elastic",
  ],
  [/^light_vehicle_sales\.(fuel_price|real_rate)/, -ANY, 0, "A higher cost cannot raise sales"],
  [
    /^real_consumption\.(energy|mortgage)|^real_general_investment\.bonds/,
    -ANY,
    0,
    "A higher cost cannot raise spending",
  ],
  [/\.(cycle|income)$/, 0, ANY, "No spending falls when its total or income rises"],
  [/\.economy$/, 0, 1, "Purchases cannot outgrow the economy for ever"],
  [
    /\.progressivity$/,
    0,
    0.5,
    "Marginal rates are about half again the average; history's swings are mostly capital gains and new laws",
  ],
  [/_exports\.price$/, -ANY, -0.5, "Dearer exports must sell less, or the dollar could not balance trade"],
  [/_imports\.price$/, 0.3, ANY, "Cheaper imports must sell more, or the dollar could not balance trade"],
  [/^core_pce_price_index\.labor_cost/, 0.03, ANY, "Firms must pass on labor costs in the end"],
  [/^expected_inflation\.learning/, 0.01, 1, "Expectations must learn from inflation that lasts"],
];

export function boundsOf(name: string): Bounds {
  const [, low = -ANY, high = ANY, reason = ""] = RULES.find(([pattern]) => pattern.test(name)) ?? [];
  return { low, high, reason };
}
