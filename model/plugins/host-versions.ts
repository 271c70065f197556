/** The build fills this in (scripts/constants.ts). */
declare const PLUGIN_HOST_VERSIONS: Readonly<Record<string, string>>;

/** The packages that a plug-in gets from OpenMAM, with the version of each. That of `openmam` is a hash of its API's code. */
export const HOST_VERSIONS: Readonly<Record<string, string>> = PLUGIN_HOST_VERSIONS;
