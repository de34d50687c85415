// A static host on loopback for tests and benchmarks: a sub-path, gzip, and long-lived caching.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const SUB_PATH = "/courses/privacy%20101/";
// No type for wasm, as on many hosts.
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript" };

/** Changing `folder` on the result redeploys.
 * @param {string} folder */
export async function serveSite(folder) {
  /** @type {Map<string, Buffer>} */
  const compressed = new Map();
  const server = createServer((request, response) => {
    const name = request.url?.startsWith(SUB_PATH) && (request.url.slice(SUB_PATH.length).split("?")[0] || "index.html");
    const file = name && /^\w[\w.-]*$/.test(name) && join(site.folder, name);
    if (!file || !existsSync(file)) return void response.writeHead(404).end();
    const body = compressed.get(file) ?? gzipSync(readFileSync(file));
    compressed.set(file, body);
    site.sent.push({ name, bytes: body.length });
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip", "Cache-Control": "max-age=600" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const site = {
    folder,
    url: `http://127.0.0.1:${port}${SUB_PATH}`,
    /** @type {{ name: string, bytes: number }[]} */
    sent: [],
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return site;
}
