import {
  ACTIVITY,
  DIVISION_CODES,
  FARM_JOBS,
  INDUSTRIES,
  INDUSTRY_PARTS,
  JOBS,
  jobsName,
  numbersOf,
} from "../layout/sectors.js";
import { words } from "../layout/words.js";
import { ROWS, rowNamed } from "./rows.js";

/** A row that is the sum of others, each by its position. */
export interface Identity {
  readonly whole: number;
  readonly parts: readonly { readonly row: number; readonly sign: number; readonly yields: boolean }[];
  /** Its parts have no source but this, so their changes add up even where the anchor's levels do not. */
  readonly isAlwaysMet?: boolean;
}

// Only the parts with a star yield, if any has one. Chained dollars seldom add up, and are then left alone.
const ACCOUNTS = `
  GDP = CONS + I + G + X* - M*
  GNP = NNP* + CKF
  GDPR = CONSR + IR + GR + XR - MR
  GDPR = SFDPRODR* + IIR
  CONS = CD + CN + CSV
  CONSR = CDR + CNR + CSVR
  CONS = CGOODS* + CSV
  CONSR = CGOODSR* + CSVR
  CD = CDMV + CDFHE + CDREC + CDO
  CDR = CDMVR + CDFHER + CDRECR + CDOR
  CDRECR = CDRECIPR + CDRECOR
  CDOR = CDOOR + CDOTAER
  CN = CNCS + CNEFAO + CNEGAO + CNF + CNOO + CNOPMP + CNOTOB
  CSV = CSVHH + CSVNPISH
  CSVHH = CSVAC + CSVF + CSVFIN + CSVH + CSVHC + CSVINS + CSVO + CSVREC + CSVTS + CSVU
  I = IFNRE* + IFRE* + II
  IR = IFXR* + IIR
  IFXR = IFNRER + IFRER
  IFNREE = IFNREEIND + IFNREEIP + IFNREEO + IFNREETAC + IFNREETLV + IFNREETO
  IFNRES = IFNRESC + IFNRESMFG + IFNRESMI + IFNRESO + IFNRESP
  IFNRESP = IFNRESPC + IFNRESPP
  IFNRESR = IFNRESBAOR + IFNRESMIR + IFNRESPUR
  IFRE = IFREE + IFRES
  IFRER = IFREER + IFRESR
  G = GF + GSL
  GR = GFR + GSLR
  GF = GFML + GFO
  GFR = GFMLR + GFOR
  X = XG + XSVTOT
  XR = XGR + XSVTOTR
  XGR = XGFFBR + XGINR + XGKR + XGAUTOR + XGCR
  M = MG + MSVTOT
  MR = MGR + MSVTOTR
  TXCORP = TXCORPGF* + TXCORPGSL* + TXCORPRW
  ZB = ZA* + TXCORP
  ZA = ZADIV + ZARE*
  SUVLV = SUVA + SUVTL
  SUVTL = TRANLT
  TRANLT = TRANC1 + TRANC2 + TRANC3
  HUSPS = HUSPS1 + HUSPS2A`;

const SHARED_OUT = `
  GNP = GDP + XFY* - MFY*
  IINF = IICMIU + IIM + IIRT + IIW
  IINFR = IICMIUR + IIMR + IIRTR + IIWR`;

function parsed(lines: string): Identity[] {
  return lines
    .trim()
    .split("\n")
    .map((line) => {
      const [whole, ...terms] = words(line.replaceAll(/[=+] /g, "").replaceAll("- ", "-"));
      const parts = terms.map((term) => ({
        row: rowNamed(term.replaceAll(/[-*]/g, "")),
        sign: term.startsWith("-") ? -1 : 1,
        yields: term.endsWith("*") || !line.includes("*"),
      }));
      return { whole: rowNamed(whole), parts };
    });
}

function sum(whole: number, rows: readonly number[]): Identity {
  return { whole, parts: rows.map((row) => ({ row, sign: 1, yields: true })) };
}

const sumOfNamed = (whole: string, parts: readonly string[]): Identity => sum(rowNamed(whole), parts.map(rowNamed));

const inDivisions = (name: string): string[] => DIVISION_CODES.map((code) => `${name}_${code}`);
const SUMMED_ACTIVITY = Object.keys(ACTIVITY).filter((name) => name !== "CPI");
const NONFARM_JOBS = numbersOf(JOBS).filter((n) => !FARM_JOBS.includes(n));
const BY_DIVISION = [
  ...SUMMED_ACTIVITY,
  ...numbersOf(INDUSTRIES).map((n) => `REVIND${n}`),
  ...numbersOf(JOBS).map(jobsName),
];

/** Wholes come before their parts. */
export const IDENTITIES: readonly Identity[] = [
  ...parsed(ACCOUNTS),
  ...parsed(SHARED_OUT).map((identity) => ({ ...identity, isAlwaysMet: true })),
  sumOfNamed("EEA", NONFARM_JOBS.map(jobsName)),
  ...["", ...inDivisions("")].flatMap((region) =>
    Object.entries(INDUSTRY_PARTS).map(([whole, parts]) =>
      sumOfNamed(
        `REVIND${whole}${region}`,
        parts.map((n) => `REVIND${n}${region}`),
      ),
    ),
  ),
  ...BY_DIVISION.map((name) => sumOfNamed(name, inDivisions(name))),
  // A row that stands twice stays the same in both places.
  ...Object.keys(ACTIVITY).map((name) => sumOfNamed(name, [`${name}_US`])),
  ...ROWS.flatMap(({ name }, row) => (rowNamed(name) < row ? [sum(rowNamed(name), [row])] : [])),
];
