import { InputError } from "../schemas/errors.js";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface S3Address {
  /** The bucket's URL, with no slash at the end. */
  readonly bucket: string;
  /** Empty, or ending in a slash. */
  readonly prefix: string;
  readonly region: string;
}

const FORMS = "Write s3://BUCKET/PREFIX, or https://HOST/BUCKET/PREFIX.";

/** Messages never repeat the text, which may hold a secret by mistake. */
function plainUrl(text: string, source: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.host || !["s3:", "http:", "https:"].includes(url.protocol))
    throw new InputError(`this is not a URL of an S3 store. ${FORMS}`, { file: source });
  if (url.username || url.password || url.search) {
    throw new InputError("keep credentials out of the URL. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.", {
      file: source,
    });
  }
  return url;
}

export function s3Address(text: string, environment: Environment): S3Address {
  const url = plainUrl(text, "--remote-cache");
  const region = environment.AWS_REGION || environment.AWS_DEFAULT_REGION || "us-east-1";
  const segments = url.pathname.split("/").filter(Boolean);
  const name = url.protocol === "s3:" ? url.host : segments.shift();
  if (!name) throw new InputError(`the URL names no bucket. ${FORMS}`, { file: "--remote-cache" });
  const prefix = segments.map((segment) => `${segment}/`).join("");
  if (url.protocol !== "s3:") return { bucket: `${url.origin}/${name}`, prefix, region };
  const endpoint = environment.AWS_ENDPOINT_URL_S3 || environment.AWS_ENDPOINT_URL;
  if (endpoint)
    return { bucket: `${plainUrl(endpoint, "AWS_ENDPOINT_URL").href.replace(/\/$/, "")}/${name}`, prefix, region };
  // A name with a dot does not fit Amazon's certificate as a host.
  return {
    bucket: name.includes(".")
      ? `https://s3.${region}.amazonaws.com/${name}`
      : `https://${name}.s3.${region}.amazonaws.com`,
    prefix,
    region,
  };
}

/** The same bucket in another region. Only Amazon's hosts hold the region's name. */
export function inRegion({ bucket, prefix }: S3Address, region: string): S3Address {
  const amazon = /(?<=^https:\/\/(?:[^/]+\.)?)s3(?:\.[a-z0-9-]+)?\.amazonaws\.com(?=\/|$)/;
  return { bucket: bucket.replace(amazon, `s3.${region}.amazonaws.com`), prefix, region };
}

const KEY_PAIR = ["AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"];

/** A warning for each setting that its user would expect to count, and that does not. */
export function unusedSettings({ bucket }: S3Address, environment: Environment): string[] {
  const { AWS_ACCESS_KEY_ID: key, AWS_SECRET_ACCESS_KEY: secret, AWS_PROFILE: profile } = environment;
  const setIn = (name: string): string | undefined => [name, name.toLowerCase()].find((one) => environment[one]);
  const proxy = ["HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY"].map(setIn).find(Boolean);
  const { hostname } = new URL(bucket);
  const isSpared = (environment[setIn("NO_PROXY") ?? ""] ?? "")
    .split(/[\s,]+/)
    .some((host) => host === "*" || `.${hostname}`.endsWith(`.${host.replace(/^\*?\./, "")}`));
  const nodeUsesProxy =
    environment.NODE_USE_ENV_PROXY === "1" && process.allowedNodeEnvironmentFlags.has("--use-env-proxy");
  const [given, lacking] = key ? KEY_PAIR : KEY_PAIR.toReversed();
  return [
    !key !== !secret && `${given} is set without ${lacking}, so requests to the remote cache are anonymous. Set both.`,
    profile &&
      !(key && secret) &&
      "AWS_PROFILE is not used, so requests to the remote cache are anonymous. Set its keys, as aws configure export-credentials --format env prints them.",
    proxy &&
      !isSpared &&
      !nodeUsesProxy &&
      `${proxy} is not used: the remote cache is reached directly. To use it, set NODE_USE_ENV_PROXY=1 on Node 24 or later.`,
  ].filter((warning) => typeof warning === "string" && warning !== "") as string[];
}
