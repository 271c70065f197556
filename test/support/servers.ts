import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import S3rver from "@20minutes/s3rver";
import accounts from "@20minutes/s3rver/lib/models/account.js";
import { onTestFinished, vi } from "vitest";
import { folder } from "./files.js";
import { needing } from "./needs.js";

export const withRedis = needing("redis-server on the PATH", spawnSync("redis-server", ["--version"]).status === 0);

/** A made-up key for the test server. The secret must never show. */
export const S3_ENV = {
  AWS_ACCESS_KEY_ID: "tester",
  AWS_SECRET_ACCESS_KEY: "not-to-be-printed",
  AWS_SESSION_TOKEN: "",
  NO_PROXY: "127.0.0.1",
};

accounts.DUMMY_ACCOUNT.createKeyPair(S3_ENV.AWS_ACCESS_KEY_ID, S3_ENV.AWS_SECRET_ACCESS_KEY);

export async function startS3() {
  const directory = folder();
  const server = new S3rver({
    address: "127.0.0.1",
    port: 0,
    silent: true,
    directory,
    vhostBuckets: false,
    configureBuckets: [{ name: "bucket" }],
  });
  const { port } = await server.run();
  onTestFinished(() => {
    server.httpServer.closeAllConnections();
    return server.close();
  });
  return { endpoint: `http://127.0.0.1:${port}`, url: `http://127.0.0.1:${port}/bucket/team`, directory };
}

/** Listens on loopback until the test ends, and gives the port. */
export async function listen(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return server.address().port;
}

async function freePort() {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), "close");
  return port;
}

/** Given an earlier one, it takes its port and starts from its snapshot. */
export async function startRedis(earlier = undefined) {
  const { port, cwd } = earlier ?? { port: await freePort(), cwd: folder() };
  const child = spawn("redis-server", ["--port", String(port), "--bind", "127.0.0.1", "--save", ""], { cwd });
  onTestFinished(() => child.kill("SIGKILL"));
  let log = "";
  child.stdout.on("data", (data) => {
    log += data;
  });
  await until(() => log.includes("Ready to accept"));
  return { url: `redis://127.0.0.1:${port}`, child, port, cwd };
}

export function until(condition) {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 20 });
}
