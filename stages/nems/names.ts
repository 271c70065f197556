// Names from MAM 2008, Appendix B.

/** In the order of DIVISIONS, and then the nation. */
export const REGION_CODES = ["NENG", "MATL", "ENC", "WNC", "SATL", "ESC", "WSC", "MTN", "PAC", "US"];

/** MC_EMPNA(1) to MC_EMPNA(31). `32T34` is sectors 32 to 34, and EEA is all nonfarm jobs. */
export const JOB_GROUPS = `
  EEA EMPIND35 EMPSER10 EMPSER8 EMPIND32T34 EMPSER9 EMPSER11 EMPSER1T5 EMPSER7 EMPSER6 EMPIND5 EMPIND6 EMPIND18T20
  EMPIND21T23 EMPIND24 EMPIND25 EMPIND26 EMPIND27 EMPIND28 EMPIND29 EMPIND1 EMPIND2 EMPIND3 EMPIND4 EMPIND7 EMPIND8
  EMPIND9T13 EMPIND14T15 EMPIND16 EMPIND17 EMPIND30T31`
  .trim()
  .split(/\s+/);

/** MC_REVIND(36) to MC_REVIND(39). */
export const OUTPUT_SUMS = ["total_chemicals", "total_petroleum", "total_nonmetallic_minerals", "total_primary_metals"];

/** The report gives these no name, so they keep ours. */
export const UNNAMED_OUTPUT = ["total_manufacturing", "total_industrial"];
export const UNNAMED_JOBS = ["total_manufacturing", "total_nonmanufacturing", "total_services", "total_nonfarm"];

/** Table B14, without MC_ or any subscript. */
export const COMMON = `
  COMMFLSP CPI EMPNA GDPR GFMLR GNPR HUSMFG HUSPS1 HUSPS2A JECIWSP JPGDP MR NP NP16A REVIND REVSER RLRMCORPPUAA RMCORPBAA
  RMCORPPUAA RMGBLUSREAL RMMTG30CON RMTB3M RMTCM10Y SUVA SUVTHAM VEHICLES WPI11 WPI14 XGR XR YPDR`
  .trim()
  .split(/\s+/);
