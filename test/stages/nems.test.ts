import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { run } from "../../index.js";
import { openmam } from "../support/command.js";
import { folder } from "../support/files.js";
import { changing, finder, rows } from "../support/results.js";

const words = (text, prefix = "") =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => prefix + word);
const upTo = (last, name) => Array.from({ length: last }, (_, i) => name(i + 1));
const subscripts = (stem, last) => upTo(last, (n) => `${stem}(${n})`);
const ACTIVITY = "CPI YPDR YPCOMPWSD YP HUSMFG HUSPS1 HUSPS2A KHUMFG KHUPS1 KHUPS2A NP NP16A RWM RWNM";

/** MAM 2008, Tables B5 to B14, with floorspace by today's eleven types. */
const NATIONAL = {
  MC_NATIONAL: words(
    `GDPR GDPFER CONSR IRC XR MR GR CDR CNR CSVR IFNRESR IFRESR IFNREER IFREER IFXR IFNRER IFRER XGFFBR XGINR XGKR XGAUTOR
    XGCR XGR XSVTOTR MGFFBR MGINAPETR MGKR MGAUTOR MGCR MSVTOTR IIR GFMLR GDP CONS I GNPR JPGDP RMTB3M RMMTG30CON RMCORPPUAA
    RMGBLUSREAL JECIWSP SUVA SUVLV SUVTL SUVTHAM RUC WPI WPI11 WPI14 NLFC RMFF WPI05 RMTCM10Y RMCORPBAA RLRMCORPPUAA`,
    "MC_",
  ),
  MC_EMPLOYMENT: [
    ...upTo(35, (n) => `EMPIND${n}`),
    ...upTo(11, (n) => `EMPSER${n}`),
    ...words("manufacturing nonmanufacturing services nonfarm", "total_"),
  ],
  MC_VEHICLES: [...subscripts("MC_VEHICLES", 5), "MC_SUVTL"],
  MC_COMMON: [
    ...words(
      "CPI GDPR GFMLR GNPR HUSMFG HUSPS1 HUSPS2A JECIWSP JPGDP MR NP NP16A RLRMCORPPUAA RMCORPBAA RMCORPPUAA RMGBLUSREAL RMMTG30CON RMTB3M RMTCM10Y SUVA SUVTHAM WPI11 WPI14 XGR XR YPDR",
      "MC_",
    ),
    ...Object.entries({ COMMFLSP: 12, EMPNA: 31, REVIND: 35, REVSER: 10, VEHICLES: 5 }).flatMap(([stem, last]) =>
      subscripts(`MC_${stem}`, last),
    ),
  ],
  MC_ENERGY: words("CNEGAOR JPCNEGAO DENDUNG WPI053 POILIMP ENGDOMPETANG IT_WOP PNGIN QELRS"),
};
const BY_REGION = {
  MC_INDUSTRIAL: [...subscripts("MC_REVIND", 39), "total_manufacturing", "total_industrial"],
  MC_REGIONAL: [
    ...words(ACTIVITY, "MC_"),
    ...subscripts("MC_COMMFLSP", 12),
    ...subscripts("MC_EMPNA", 31),
    ...subscripts("MC_REVIND", 35),
  ],
  MC_REGMAC: words(ACTIVITY),
  MC_COMMFLR: words(
    "SUM ASSEMBLY EDUCATION FOOD_SALES FOOD_SERVICE HEALTH_CARE LODGING LARGE_OFFICE SMALL_OFFICE MERCANTILE_SERVICE WAREHOUSE OTHER",
  ),
  MC_REGEMP: [
    "EEA",
    ...words("10 8 9 11 1T5 7 6", "EMPSER"),
    ...words("35 32T34 5 6 18T20 21T23 24 25 26 27 28 29 1 2 3 4 7 8 9T13 14T15 16 17 30T31", "EMPIND"),
  ],
  MC_REGIO: upTo(35, (n) => `REVIND${n}`),
};

it.each(["structural", "surface"])(
  "gives every variable of Tables B5 to B14 under its NEMS name, with the %s engine",
  async (engine) => {
    const { tables } = await run(changing({ crude_oil_price: 20 }, { engine }), { cache: false, nems: true });
    const values = Object.fromEntries(
      Object.keys({ ...NATIONAL, ...BY_REGION }).map((group) => [
        group,
        new Map(
          rows(tables[group])
            .filter(({ year }) => year === 2030)
            .map(({ region, nems, value }) => [`${region} ${nems}`, value]),
        ),
      ]),
    );
    for (const [groups, regions] of [
      [NATIONAL, ["US"]],
      [BY_REGION, words("NENG MATL ENC WNC SATL ESC WSC MTN PAC US")],
    ])
      for (const [group, names] of Object.entries(groups))
        expect(
          regions
            .flatMap((region) => names.map((name) => `${region} ${name}`))
            .filter((key) => !values[group].has(key)),
          group,
        ).toEqual([]);

    const [local, space] = [finder(tables.regional_industry), finder(tables.buildings)];
    const jobs = (sector) => local("west_south_central", sector, "jobs", 2030).value;
    expect(values.MC_REGIONAL.get("WSC MC_EMPNA(5)")).toBeCloseTo(
      jobs("coal_mining") + jobs("oil_gas") + jobs("other_mining"),
      12,
    );
    expect(values.MC_INDUSTRIAL.get("ENC MC_REVIND(21)")).toBe(
      local("east_north_central", "iron_steel", "output", 2030).value,
    );
    expect(values.MC_COMMON.get("PAC MC_COMMFLSP(1)")).toBe(space("pacific", "total", "floorspace", 2030).value);
  },
);

it("writes those groups with --nems", async () => {
  const cwd = folder();
  await openmam(cwd, "run", "--nems", "--tables", "national", "--no-cache");
  expect(readdirSync(`${cwd}/results`).filter((file) => file.startsWith("MC_"))).toEqual(
    Object.keys({ ...NATIONAL, ...BY_REGION })
      .map((group) => `${group}.csv`)
      .sort(),
  );
});
