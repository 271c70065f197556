import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError, messageOf } from "../schemas/errors.js";
import { INDEX } from "./site.js";

const LOOPBACK = "127.0.0.1";
/** The same from day to day, so that a saved address opens again. */
export const USUAL_PORT = 8050;

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** A site can point its own name at loopback, and would then be allowed to read what is served under that name. */
function isOwnHost({ headers, socket }: IncomingMessage): boolean {
  const [, port = "80"] = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(headers.host ?? "") ?? ["", ""];
  return port === String(socket.localPort);
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening");
}

/** Serves these files from memory, to this machine alone. With no `port` it takes the usual one, or any that is free. */
export async function serve(
  files: ReadonlyMap<string, Uint8Array>,
  port?: number,
): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    const refuse = (status: number, text: string): unknown =>
      response.writeHead(status, { "content-type": "text/plain; charset=utf-8", allow: "GET, HEAD" }).end(`${text}\n`);
    const name = request.url?.split("?")[0].slice(1) || INDEX;
    const file = files.get(name);
    if (!isOwnHost(request)) return refuse(403, `Open this page as ${LOOPBACK} or localhost.`);
    if (request.method !== "GET" && request.method !== "HEAD") return refuse(405, "This page can only be read.");
    if (!file) return refuse(404, "The page has no such file.");
    return response
      .writeHead(200, {
        "content-type": `${TYPES[extname(name)]}; charset=utf-8`,
        "content-length": file.length,
        "cache-control": "no-cache",
        "x-content-type-options": "nosniff",
        // Otherwise any site could load the study as a script, and so read the scenario and its files.
        "cross-origin-resource-policy": "same-origin",
      })
      .end(file);
  });
  try {
    await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    if (port !== undefined)
      throw new InputError(`cannot listen on port ${port} (${messageOf(error)}). Choose another.`, { file: "--port" });
    await listen(server, 0);
  }
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
