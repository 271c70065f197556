// How the remote cache meets a store's other answers, on mock servers.
import { createServer } from "node:http";
import { expect, it } from "vitest";
import { Cache } from "../../cache/cache.js";
import { NODE_HOST } from "../../cache/node-host.js";
import { s3Store } from "../../cache/s3.js";
import { inRegion, s3Address } from "../../cache/s3-address.js";
import { listen, S3_ENV } from "../support/servers.js";

/** A store in memory. `intercept` may answer first, with a status, headers and a body. */
async function mock(intercept = () => undefined, environment = S3_ENV) {
  const [objects, requests, warnings] = [new Map(), [], []];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    requests.push(request);
    const stored = objects.get(request.url);
    const usual = request.method === "PUT" ? [200] : stored ? [200, {}, stored] : [404];
    const answer = intercept(request, requests.length, stored) ?? usual;
    if (answer === usual && request.method === "PUT") objects.set(request.url, body);
    response.writeHead(answer[0], answer[1]).end(answer[2]);
  });
  const store = s3Store(`http://127.0.0.1:${await listen(server)}/bucket`, false, environment);
  const cache = new Cache([store], NODE_HOST, (message) => warnings.push(message));
  const readBack = async () => (await cache.read("stages/a")).envelope?.header;
  const roundTrip = () => cache.write("stages/a", { header: 7, blobs: [] }).then(readBack);
  return { cache, requests, warnings, readBack, roundTrip };
}

it("does not take our own busy thread for the store's silence", async () => {
  const { roundTrip, readBack, warnings } = await mock();
  await roundTrip();
  const reading = readBack();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);
  expect([await reading, warnings]).toEqual([7, []]);
});

it("tries again after a server's error, but not for ever", async () => {
  const passing = await mock((_, count) => (count <= 2 ? [503] : undefined));
  expect([await passing.roundTrip(), passing.warnings]).toEqual([7, []]);
  const lasting = await mock(() => [500]);
  expect([await lasting.roundTrip(), lasting.requests.length, lasting.warnings]).toEqual([
    undefined,
    4,
    [expect.stringContaining("HTTP 500")],
  ]);
});

it("follows a 307, but not round a circle", async () => {
  const moved = await mock(({ url }) => (url.startsWith("/moved") ? undefined : [307, { location: `/moved${url}` }]));
  expect([await moved.roundTrip(), moved.warnings]).toEqual([7, []]);
  const circle = await mock(({ url }) => [307, { location: url }]);
  expect([await circle.roundTrip(), circle.warnings]).toEqual([undefined, [expect.stringContaining("HTTP 307")]]);
});

it("stays in the region that a 301 names", async () => {
  const { roundTrip, requests, warnings } = await mock(({ headers }) =>
    headers.authorization.includes("/eu-west-1/") ? undefined : [301, { "x-amz-bucket-region": "eu-west-1" }],
  );
  expect([await roundTrip(), requests.length, warnings]).toEqual([7, 3, []]);
  expect(["s3://a/b", "s3://a.b/c"].map((url) => inRegion(s3Address(url, {}), "eu-west-1").bucket)).toEqual([
    "https://a.s3.eu-west-1.amazonaws.com",
    "https://s3.eu-west-1.amazonaws.com/a.b",
  ]);
});

it("explains a 403 on a miss once, and goes on", async () => {
  const { roundTrip, readBack, warnings } = await mock(({ method }, _, stored) =>
    method === "GET" && !stored ? [403, {}, "<Code>AccessDenied</Code>"] : undefined,
  );
  expect([await readBack(), await readBack(), await roundTrip(), warnings]).toEqual([
    undefined,
    undefined,
    7,
    [expect.stringMatching(/no right to list.*s3:ListBucket/)],
  ]);
});

it.each([
  [{ AWS_ACCESS_KEY_ID: "a" }, ["AWS_ACCESS_KEY_ID is set without AWS_SECRET_ACCESS_KEY"]],
  [{ AWS_SECRET_ACCESS_KEY: "a" }, ["AWS_SECRET_ACCESS_KEY is set without AWS_ACCESS_KEY_ID"]],
  [{ AWS_PROFILE: "a" }, ["AWS_PROFILE is not used"]],
  [{ https_proxy: "a" }, ["https_proxy is not used"]],
  [{ HTTPS_PROXY: "a", NO_PROXY: "localhost, 127.0.0.1" }, []],
])("warns of the settings in %j that it does not use", async (environment, expected) => {
  const { roundTrip, warnings } = await mock(undefined, environment);
  expect([await roundTrip(), warnings]).toEqual([7, expected.map((text) => expect.stringContaining(text))]);
});
