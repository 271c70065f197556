import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import type { Digest, Host } from "./host.js";

export const digest: Digest = (...pieces) =>
  pieces.reduce((hash, piece) => hash.update(piece), createHash("sha256")).digest("hex");

export const NODE_HOST: Host = { digest, now: () => 1000 * process.uptime(), nextTurn: () => setImmediate() };
