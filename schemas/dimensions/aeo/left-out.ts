import { plainName } from "./rows.js";

const NO_SUCH_FUEL = "the model has no market for this fuel";
const SUM = "a total or balance of other rows";
const TRADE = "trade is what production and use leave";
const PART_OF_GENERATION = "part of total generation by fuel";
const PART_OF_PRICE = "part of the price to all users";
const NOT_READ = "the model takes this fuel's price and use from other rows";

/** Rows of Tables 1, 2, 3 and 8 that no series needs, by plain name. Narrow, so that a renamed input stands out. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^total energy (imports|exports) /, TRADE],
  [/ (electricity imports|net imports|net coal coke imports)$/, TRADE],
  [/ (total|total energy|delivered energy|related losses|discrepancy)$|^energy use (unspecified|related) /, SUM],
  [/ (kerosene|e85|hydrogen|uranium|nuclear( power)?|hydro(power)?|biomass|renewable energy)$/, NO_SUCH_FUEL],
  [/ (coproducts|municipal waste|coal to liquids( heat and power)?)$|^total energy \w+ other$/, NO_SUCH_FUEL],
  [/^energy use (residential|commercial) coal$/, "the model has no such market"],
  [/^total energy prices (delivered coal|coal delivered|gas wellhead|imported crude)/, NOT_READ],
  [/^electricity (electric power sector|end use (generation|sectors)) /, PART_OF_GENERATION],
  [/^electricity (total net generation to the grid|direct use|total electricity use)$/, SUM],
  [/^electricity prices by service category /, PART_OF_PRICE],
];

/** The same for rows that have an id. */
const BY_ROW: readonly (readonly [RegExp, string])[] = [
  [/^price\.transportation\.natural_gas$/, "it is the price at the pump, and the model's series is of pipeline fuel"],
  [/^generation\./, "EIA's other sources are net of storage's losses, and the model's are not"],
  [/^price\.all\./, "an average of the sectors' prices"],
  [/^use\.(delivered|all)\./, SUM],
  [/coking_coal$/, NOT_READ],
];

/** And for the rows of workbooks whose labels differ from the table browser's. */
const BY_CODE: readonly (readonly [RegExp, string])[] = [
  [/:nom/, "the table has it in real dollars too"],
  [/^SUP\d+:(ca_|da_(Petroleum|Coal)$)|^ESD\d+:ha_/, TRADE],
  [/^SUP\d+:(\w+_Total|ea_)|^QUA\d+:ka_|^ESD\d+:(ga_TotalNet|ia_DirectUse|ia_TotalCons)/, SUM],
  [/^SUP\d+:[bf]a_(NuclearPower|Hydropower|Biomass|RenewableEner|Other)$/, NO_SUCH_FUEL],
  [/^SUP\d+:ha_Coal(Minemouth|Delivered)$/, NOT_READ],
  [/^ESD\d+:[cdef]a_/, PART_OF_GENERATION],
  [/^ESD\d+:ka_/, PART_OF_PRICE],
  [/^ESD\d+:la_|^PRC\d+:[ij]a_/, "the model works it out"],
];

export function whyAeoCodeIsLeftOut(code: string): string | undefined {
  return BY_CODE.find(([pattern]) => pattern.test(code))?.[1];
}

export function whyAeoRowIsLeftOut(row: string): string {
  return BY_ROW.find(([pattern]) => pattern.test(row))?.[1] ?? "the model has no such market";
}

/** Undefined for a name that we have never met. */
export function whyAeoNameIsLeftOut(name: string): string | undefined {
  const plain = plainName(name);
  if (!/^(total energy|energy (use|prices)|electricity) /.test(plain)) return undefined;
  return BY_NAME.find(([pattern]) => pattern.test(plain))?.[1];
}

/** Whether a name belongs to a table that we read. */
export function isOfInputTable(name: string): boolean {
  return /^(total energy|energy (use|prices)|electricity (total|electricity sales|end use prices)) /.test(
    plainName(name),
  );
}
