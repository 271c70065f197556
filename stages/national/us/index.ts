import type { ModelText } from "../../../numerics/equations/parse.js";
import consumers from "./consumers.txt";
import expectations from "./expectations.txt";
import government from "./government.txt";
import incomes from "./incomes.txt";
import investment from "./investment.txt";
import plants from "./plants.txt";
import prices from "./prices.txt";
import production from "./production.txt";
import rates from "./rates.txt";
import revenue from "./revenue.txt";
import supply from "./supply.txt";
import taxes from "./taxes.txt";
import trade from "./trade.txt";

/** The quarterly model of the US economy. Its coefficients and its baseline are in the pack. */
export const US_MODEL: readonly ModelText[] = Object.entries({
  consumers,
  investment,
  plants,
  incomes,
  government,
  taxes,
  revenue,
  trade,
  rates,
  prices,
  supply,
  production,
  expectations,
}).map(([name, text]) => ({ file: `${name}.txt`, text }));
