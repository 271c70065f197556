import * as z from "zod";
import { MARKETS, USER_SECTORS } from "../dimensions/fuels.js";
import { REVENUE_USES, type RevenueUse } from "../dimensions/revenue.js";
import { unknownName } from "../errors.js";
import { changeSchema } from "./change.js";

const share = z.number().min(0).max(1).default(0);
const ROUNDING = 1e-9;

const totalOf = (shares: Readonly<Record<string, number>>): number =>
  Object.values(shares).reduce((sum, one) => sum + one, 0);

/** What becomes of a fee's or a tax's receipts. */
const uses = {
  neutral: z.boolean().default(false),
  recycle: z
    .strictObject(Object.fromEntries(REVENUE_USES.map((use) => [use, share])) as Record<RevenueUse, typeof share>)
    .refine(
      (shares) => totalOf(shares) <= 1 + ROUNDING,
      "the shares add up to more than 1. Lower them; what is left cuts the deficit.",
    )
    .prefault({}),
};

export type Uses = z.output<z.ZodObject<typeof uses>>;

const hasUse = ({ neutral, recycle }: Uses): boolean => !neutral || totalOf(recycle) > 0;
const NO_USE = {
  path: ["neutral"],
  message:
    "nothing is recycled, so nothing can hold the deficit. Add recycle: { households: 1 }, or set neutral: false.",
};

export const carbonFeeSchema = z
  .strictObject({
    price: changeSchema({
      kind: "dollars a tonne",
      example: 25,
      problem: (figure) => (figure < 0 ? "give 0 or more." : undefined),
    }),
    growth: z.number().gt(-100).max(100).default(0),
    covers: z
      .array(z.enum(USER_SECTORS), { error: "give a list of sectors, such as [power, industrial]." })
      .min(1, "a fee on no sector moves nothing. Name one, or remove covers to cover all.")
      .optional(),
    ...uses,
  })
  .refine(hasUse, NO_USE);

const DELIVERED_PRICES = MARKETS.map(({ price }) => price);

const tax = z.strictObject(
  {
    amount: changeSchema({ kind: "an amount", example: 0.25, problem: () => undefined }),
    unit: z.string({ error: "give a unit, such as $/gal, $/MMBtu, cents/kWh or percent." }).trim().min(1),
  },
  { error: ({ code }) => (code === "invalid_type" ? "give { amount: 0.25, unit: $/gal } or the like." : undefined) },
);

export const energyTaxSchema = z
  .strictObject({
    add: z
      .record(z.string(), tax, { error: "give a tax for each delivered price, such as transportation_gasoline_price." })
      .superRefine((taxes, context) => {
        const names = Object.keys(taxes);
        if (names.length === 0)
          context.addIssue({ code: "custom", message: "name a price to tax, or remove energy_tax." });
        for (const name of names.filter((one) => !DELIVERED_PRICES.includes(one)))
          context.addIssue({
            code: "custom",
            path: [name],
            message: unknownName("delivered price", name, DELIVERED_PRICES),
          });
      }),
    ...uses,
  })
  .refine(hasUse, NO_USE);
