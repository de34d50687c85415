// A static host on loopback for tests and benchmarks: a sub-path, gzip, and long-lived caching.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const SUB_PATH = "/courses/privacy%20101/";
// No type for wasm, as on many hosts.
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript" };

/** The build under test: dist/, or the folder that HUSHPICK_SITE names, from the repository's root. */
export const BUILT_SITE = resolve(
  fileURLToPath(new URL("../..", import.meta.url)),
  process.env.HUSHPICK_SITE || "dist",
);

/** @type {Map<string, Buffer>} */
const compressed = new Map();

/** Kept for the whole process, since compressing takes longer than many a test.
 * @param {string} file */
function gzipped(file) {
  const key = `${statSync(file).mtimeMs} ${file}`;
  const body = compressed.get(key) ?? gzipSync(readFileSync(file));
  compressed.set(key, body);
  return body;
}

/** Changing `folder` on the result redeploys.
 * @param {string} folder */
export async function serveSite(folder) {
  const server = createServer((request, response) => {
    const name =
      request.url?.startsWith(SUB_PATH) && (request.url.slice(SUB_PATH.length).split("?")[0] || "index.html");
    const file = name && /^\w[\w.-]*$/.test(name) && join(site.folder, name);
    if (!file || !existsSync(file)) return void response.writeHead(404).end();
    const body = gzipped(file);
    site.sent.push({ name, bytes: body.length });
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip", ...site.headers }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const site = {
    folder,
    headers: { "Cache-Control": "max-age=600" },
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
