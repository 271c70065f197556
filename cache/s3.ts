import { type Environment, inRegion, s3Address, unusedSettings } from "./s3-address.js";
import { type S3Reply, send } from "./s3-http.js";
import type { ByteStore } from "./stores.js";

const NO_RIGHT_TO_LIST =
  "answers 403 for an object, which is how S3 says that one is missing to a key with no right to list. It counts as a miss. Grant s3:ListBucket as well as s3:GetObject.";

/** A store on any S3-compatible server. Credentials come from the environment. */
export function s3Store(url: string, readOnly: boolean, environment: Environment = process.env): ByteStore {
  const description = `the remote cache at ${url}`;
  let address = s3Address(url, environment);
  const { prefix } = address;
  const notices = unusedSettings(address, environment);
  let [wasUp, wasDenied] = [false, false];
  let outage: Error | undefined;
  /** By kind of request. A key that may not write, or list, can go on reading. */
  const refusals = new Map<string, Error>();

  /** Moves to the bucket's own region if the store names another. */
  const exchange = async (method: string, path: string, body?: Uint8Array, mayMove = true): Promise<S3Reply> => {
    const { bucket, region } = address;
    const reply = await send({ method, url: bucket + path, region, body }, environment, wasUp);
    wasUp = true;
    const named = reply.headers.get("x-amz-bucket-region") ?? "";
    if (!mayMove || ![301, 400].includes(reply.status) || !/^[a-z0-9-]+$/.test(named) || named === region) return reply;
    address = inRegion(address, named);
    return exchange(method, path, body, false);
  };

  /** Undefined where the object is not there. */
  const request = async (method: string, path: string, body?: Uint8Array): Promise<Buffer | undefined> => {
    const kind = method === "PUT" ? "write" : path.startsWith("?") ? "list" : "read";
    const known = outage ?? refusals.get(kind);
    if (known) throw known;
    const { status, bytes } = await exchange(method, path, body).catch((error: Error) => {
      outage ??= error;
      throw outage;
    });
    if (status < 300) return bytes;
    const code = /<Code>(\w+)<\/Code>/.exec(bytes.toString())?.[1];
    if (status === 404 && code !== "NoSuchBucket" && kind !== "write") return undefined;
    // An answer to HEAD has no body, and so no code.
    const isDenied = status === 403 && (code ?? "AccessDenied") === "AccessDenied";
    if (isDenied && kind === "read") {
      if (!wasDenied) notices.push(`${description} ${NO_RIGHT_TO_LIST}`);
      wasDenied = true;
      return undefined;
    }
    const error = new Error(`HTTP ${status}${code ? ` ${code}` : ""}${isDenied ? `: the key may not ${kind}` : ""}`);
    if (status === 403 && kind !== "read") refusals.set(kind, error);
    else outage = error;
    throw error;
  };

  return {
    description,
    takeNotices: () => notices.splice(0),
    remote: true,
    readOnly,
    get: (name) => request("GET", `/${prefix}${name}`),
    has: async (name) => (await request("HEAD", `/${prefix}${name}`)) !== undefined,
    put: async (name, pieces) => void (await request("PUT", `/${prefix}${name}`, Buffer.concat(pieces))),
    async list(folder) {
      const names: string[] = [];
      for (let more = true; more; ) {
        const after = names.length > 0 ? `&start-after=${encodeURIComponent(decodeURI(prefix) + names.at(-1))}` : "";
        const page = String(
          await request("GET", `?list-type=2&prefix=${encodeURIComponent(`${decodeURI(prefix)}${folder}/`)}${after}`),
        );
        const found = [...page.matchAll(/\/([0-9a-f]{64})<\/Key>/g)].map(([, digest]) => `${folder}/${digest}`);
        more = page.includes("<IsTruncated>true") && found.length > 0 && found.at(-1) !== names.at(-1);
        names.push(...found);
      }
      return names;
    },
  };
}
